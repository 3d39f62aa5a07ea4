<!-- Where (xy+) lets a knight land. -->
<sequence values="BWR" origin="true">
  <all in="W**/**B" out="***/**R" symmetry="(xy+)"/>
</sequence>
<!-- expect
size 5x5
turns 2
grid
BBBRB
RBBBB
BBWBB
BBBBR
BRBBB
-->
