<!-- A checkerboard cannot wrap round an odd side. The failure names the line and the tries. -->
<sequence values="B">
  <wfc sample="checker" n="2" values="XO" tries="7"/>
</sequence>
<!-- expect
size 3x3
failure 3 7 tries
-->
