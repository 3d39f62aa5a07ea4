<!-- A set uses a symbol that is no value. -->
<sequence values="BWR">
  <path from="R" to="W" on="BG"/>
</sequence>
<!-- expect
size 4x4
error 3:30 unknown symbol 'G'
-->
