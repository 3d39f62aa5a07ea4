<!-- Only a bar after a quarter turn may stand beside a dot. -->
<sequence values="BW" origin="true">
  <wfc tileset="marks" values=".o#">
    <rule in="W" out="dot"/>
  </wfc>
</sequence>
<!-- expect
size 3x1
turns 5
grid
.#.....#.
.#..o..#.
.#.....#.
-->
