<!-- A symbol names one union. -->
<sequence values="BW">
  <union symbol="?" values="B"/>
  <union symbol="?" values="W"/>
  <one in="?" out="W"/>
</sequence>
<!-- expect
size 4x4
error 4:18 the symbol '?' is repeated: it is already a union
-->
