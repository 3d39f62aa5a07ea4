<!-- NoCorners is for 3D. -->
<sequence values="BW">
  <convolution neighborhood="NoCorners" in="B" out="W"/>
</sequence>
<!-- expect
size 4x4
error 3:30 NoCorners is for 3D grids, but this one is 4x4
-->
