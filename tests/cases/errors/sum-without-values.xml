<!-- Each needs the other. -->
<sequence values="BW">
  <convolution neighborhood="Moore" in="B" out="W" sum="3"/>
</sequence>
<!-- expect
size 4x4
error 3:3 <convolution> needs 'values': the values of the neighbours that 'sum' counts
-->
