<!-- Eighteen neighbours. -->
<sequence values="BWR" origin="true">
  <convolution neighborhood="NoCorners" in="B" out="R" values="W" sum="1"/>
</sequence>
<!-- expect
size 3x3x3
turns 2
grid
BRB
RRR
BRB

RRR
RWR
RRR

BRB
RRR
BRB
-->
