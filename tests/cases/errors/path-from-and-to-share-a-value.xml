<!-- A cell cannot be both ends. -->
<sequence values="BWR">
  <path from="RW" to="W" on="B"/>
</sequence>
<!-- expect
size 4x4
error 3:23 'W' is in both 'from' and 'to
-->
