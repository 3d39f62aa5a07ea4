<!-- A symbol names one value. -->
<sequence values="BWB">
  <one in="B" out="W"/>
</sequence>
<!-- expect
size 4x4
error 2:21 the value 'B' is repeated
-->
