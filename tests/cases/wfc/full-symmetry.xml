<!-- left and right hold along z too. The voxel files come from the folder that tiles names. -->
<sequence values="BW" origin="true">
  <wfc tileset="cubes" tiles="blocks" values="ab">
    <rule in="W" out="a"/>
  </wfc>
</sequence>
<!-- expect
size 2x1x3
turns 3
grid
ab

ba

ab
-->
