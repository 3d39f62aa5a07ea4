<!-- Negative overlaps leave value 0 between the tiles. -->
<sequence values="B">
  <wfc tileset="loose" tiles="blocks" values="abc" overlap="-1" overlapz="-2">
    <rule in="B" out="c"/>
  </wfc>
</sequence>
<!-- expect
size 2x1x2
turns 3
grid
cac

aaa

aaa

cac
-->
