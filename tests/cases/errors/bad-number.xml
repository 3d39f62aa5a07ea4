<!-- Steps are a number. -->
<sequence values="BW">
  <one in="B" out="W" steps="many"/>
</sequence>
<!-- expect
size 4x4
error 3:30 unknown name 'many'
-->
