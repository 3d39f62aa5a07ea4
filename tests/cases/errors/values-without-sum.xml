<!-- Each needs the other. -->
<sequence values="BW">
  <convolution neighborhood="Moore" in="B" out="W" values="W"/>
</sequence>
<!-- expect
size 4x4
error 3:3 <convolution> needs 'sum': how many such neighbours it takes, such as "2,5..8"
-->
