<!-- The origin needs a second value. -->
<sequence values="B" origin="true">
  <one in="B" out="B"/>
</sequence>
<!-- expect
size 4x4
error 2:30 'origin' needs a second value in 'values
-->
