<!-- The sample has three colours. -->
<sequence values="B">
  <wfc sample="ramp" values="ab"/>
</sequence>
<!-- expect
size 4x4
error 3:30 'values' has 2 symbols, but the tiles have 3 colours
-->
