<!-- Every match draws, and p is compared with the draw. -->
<sequence values="BWR">
  <prl steps="1">
    <rule in="B" out="W" p="0.3"/>
    <rule in="BB" out="RR" p="0.05"/>
  </prl>
</sequence>
<!-- expect
size 12x3
seed 11
turns 2
grid
BWBBWWBBBBRW
WWBBBBBBWBRB
BBBBBBRRBWBW
-->
