<!-- A periodic grid wraps even on an axis of length 1, where a would stand beside itself. -->
<sequence values="BW" origin="true">
  <wfc tileset="blocks" values="ab" periodic="true">
    <rule in="W" out="a"/>
  </wfc>
</sequence>
<!-- expect
size 2x1
failure 3 already leave some cell no tile
-->
