<!-- A 3D grid reads voxels, and the lack of one is a colour too. -->
<sequence values="BW" origin="true">
  <one file="lift" legend="WB" symmetry="()"/>
</sequence>
<!-- expect
size 1x1x5
turns 3
grid
B

B

B

B

W
-->
