<!-- The picture has three colours. -->
<sequence values="BW">
  <one in="BBB" fout="three" legend="BW"/>
</sequence>
<!-- expect
size 4x4
error 3:38 'legend' has 2 symbols, but 'rules/three.png' has 3 colours
-->
