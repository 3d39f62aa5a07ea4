<!-- All cells have two tiles, but those with the more uneven weights go first. -->
<sequence values="BW">
  <one in="BBBBBBBBBBBB" out="WBWBWBWBWBWB" symmetry="()" steps="1"/>
  <wfc tileset="loose" tiles="blocks" values="abc" shannon="true">
    <rule in="W" out="a|b"/>
    <rule in="B" out="b|c"/>
  </wfc>
</sequence>
<!-- expect
size 12x1
seed 2
turns 16
grid
bbbcbcbcacac
-->
