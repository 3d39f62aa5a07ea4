<!-- Where (x) lets a knight land. -->
<sequence values="BWR" origin="true">
  <all in="W**/**B" out="***/**R" symmetry="(x)"/>
</sequence>
<!-- expect
size 5x5
turns 2
grid
BBBBB
BBBBB
BBWBB
RBBBR
BBBBB
-->
