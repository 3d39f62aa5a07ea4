<!-- The likely name is suggested. -->
<sequence values="BW">
  <convolution neighborhood="Moor" in="B" out="W"/>
</sequence>
<!-- expect
size 4x4
error 3:30 'neighborhood' must be VonNeumann, Moore or NoCorners, not 'Moor'; did you mean 'Moore'?
-->
