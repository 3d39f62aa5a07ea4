<!-- left and right hold along x and y. -->
<sequence values="BW" origin="true">
  <wfc tileset="blocks" values="ab">
    <rule in="W" out="a"/>
  </wfc>
</sequence>
<!-- expect
size 3x3
turns 3
grid
aba
bab
aba
-->
