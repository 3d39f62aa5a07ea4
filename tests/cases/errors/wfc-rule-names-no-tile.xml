<!-- A rule lists tiles of the tileset. -->
<sequence values="B">
  <wfc tileset="marks" values=".o#">
    <rule in="B" out="dot|bat"/>
  </wfc>
</sequence>
<!-- expect
size 4x4
error 4:23 there is no tile 'bat'; did you mean 'bar'?
-->
