<!-- A pattern that does not fit never matches. -->
<sequence values="BW">
  <one in="BBB" out="WWW"/>
</sequence>
<!-- expect
warning 3:12 this rule never applies
size 2x2
turns 1
grid
BB
BB
-->
