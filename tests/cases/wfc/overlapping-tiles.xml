<!-- Tiles share a column, and the later one holds. -->
<sequence values="BW" origin="true">
  <wfc tileset="marks" values=".o#" overlap="1">
    <rule in="W" out="dot"/>
  </wfc>
</sequence>
<!-- expect
size 3x1
turns 5
grid
.#...#.
.#.o.#.
.#...#.
-->
