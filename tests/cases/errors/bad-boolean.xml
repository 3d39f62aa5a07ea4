<!-- A boolean is true or false. -->
<sequence values="BW" origin="yes">
  <one in="B" out="W"/>
</sequence>
<!-- expect
size 4x4
error 2:31 'origin' must be true or false, not 'yes
-->
