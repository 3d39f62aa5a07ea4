<!-- Two fixed cells disagree, far from the first cell. -->
<sequence values="BW">
  <one in="BBBBBB" out="BBBBWW" symmetry="()" steps="1"/>
  <wfc tileset="blocks" values="ab">
    <rule in="W" out="a"/>
  </wfc>
</sequence>
<!-- expect
size 6x1
failure 4 already leave some cell no tile
-->
