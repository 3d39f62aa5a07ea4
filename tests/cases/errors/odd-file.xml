<!-- A file with both sides has an even width. -->
<sequence values="BWR">
  <one file="three" legend="BWR"/>
</sequence>
<!-- expect
size 4x4
error 3:14 a rule file holds the input and the output side by side, so its width must be even, not 3
-->
