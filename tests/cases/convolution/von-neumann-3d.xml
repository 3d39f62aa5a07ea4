<!-- Six neighbours. -->
<sequence values="BWR" origin="true">
  <convolution neighborhood="VonNeumann" in="B" out="R" values="W" sum="1"/>
</sequence>
<!-- expect
size 3x3x3
turns 2
grid
BBB
BRB
BBB

BRB
RWR
BRB

BBB
BRB
BBB
-->
