<!-- A rule has two sides. -->
<sequence values="BW">
  <one in="B"/>
</sequence>
<!-- expect
size 4x4
error 3:3 <one> needs 'out': what to write there
-->
