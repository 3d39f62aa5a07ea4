<!-- Twenty-six neighbours. -->
<sequence values="BWR" origin="true">
  <convolution neighborhood="Moore" in="B" out="R" values="W" sum="1"/>
</sequence>
<!-- expect
size 3x3x3
turns 2
grid
RRR
RRR
RRR

RRR
RWR
RRR

RRR
RRR
RRR
-->
