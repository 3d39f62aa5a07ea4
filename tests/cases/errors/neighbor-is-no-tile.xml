<!-- The place is in the tileset. -->
<sequence values="B">
  <wfc tileset="stranger" tiles="blocks" values="ab"/>
</sequence>
<!-- expect
size 4x4
error 7:31 there is no tile 'q
-->
