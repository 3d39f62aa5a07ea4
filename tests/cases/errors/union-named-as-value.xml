<!-- A symbol names a value or a union. -->
<sequence values="BW">
  <union symbol="W" values="B"/>
  <one in="B" out="W"/>
</sequence>
<!-- expect
size 4x4
error 3:18 the symbol 'W' is repeated: it is already a value
-->
