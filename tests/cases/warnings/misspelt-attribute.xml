<!-- The likely name is suggested. -->
<sequence values="BW">
  <one in="B" out="W" stpes="1"/>
</sequence>
<!-- expect
size 2x1
warning 3:23 'stpes' has no effect on <one>; did you mean 'steps'?
turns 3
grid
WW
-->
