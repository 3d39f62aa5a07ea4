<!-- One ignores p. -->
<sequence values="BW">
  <one in="B" out="W" p="0"/>
</sequence>
<!-- expect
size 2x1
warning 3:23 'p' has no effect on <one>
turns 3
grid
WW
-->
