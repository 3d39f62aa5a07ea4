<!-- Tiles without partners are unconstrained, so each cell takes one weighted draw and one turn. -->
<sequence values="BW">
  <one in="BBBBBBBBBBBB" out="WBWBWBWBWBWB" symmetry="()" steps="1"/>
  <wfc tileset="loose" tiles="blocks" values="abc">
    <rule in="W" out="a|b"/>
  </wfc>
</sequence>
<!-- expect
size 12x1
seed 2
turns 16
grid
babcabbcbbbc
-->
