<!-- Only b may stand above a or b. -->
<sequence values="BW">
  <one in="B B B" out="B B W" symmetry="()" steps="1"/>
  <wfc tileset="blocks" values="ab">
    <rule in="W" out="a"/>
  </wfc>
</sequence>
<!-- expect
size 1x1x3
turns 6
grid
a

b

b
-->
