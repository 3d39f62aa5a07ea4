<!-- A rule with p draws before it counts. -->
<sequence values="BWR" origin="true">
  <convolution neighborhood="Moore" steps="2">
    <rule in="B" out="R" p="0.5" values="W" sum="1..8"/>
    <rule in="B" out="W" p="0.1"/>
  </convolution>
</sequence>
<!-- expect
size 12x3
seed 8
turns 3
grid
BBBBBRRRBBBB
RRRBWRWRBBWB
RWRBWRWRBBBB
-->
