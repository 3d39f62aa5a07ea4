<!-- The XML itself is broken. -->
<sequence values="BW">
  <one in="B" out="W">
</sequence>
<!-- expect
size 4x4
error 4:3 the tags do not match
-->
