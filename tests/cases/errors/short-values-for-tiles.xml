<!-- The tiles have three colours. -->
<sequence values="B">
  <wfc tileset="loose" tiles="blocks" values="ab"/>
</sequence>
<!-- expect
size 4x4
error 3:47 'values' has 2 symbols, but the tiles have 3 colours
-->
