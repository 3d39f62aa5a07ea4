<!-- The origin is the middle cell, rounded up on an even side. -->
<sequence values="BW" origin="true">
  <one in="W" out="W" steps="1"/>
</sequence>
<!-- expect
size 4x3
turns 2
grid
BBBB
BBWB
BBBB
-->
