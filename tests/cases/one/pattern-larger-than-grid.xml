<!-- A pattern that does not fit never matches. -->
<sequence values="BW">
  <one in="BBB" out="WWW"/>
</sequence>
<!-- expect
size 2x2
turns 1
grid
BB
BB
-->
