<!-- Matches that would write the same cell exclude each other. -->
<sequence values="BWR">
  <all in="BB" out="WR" steps="1"/>
</sequence>
<!-- expect
size 11x2
seed 7
turns 2
grid
RWRRRBRWWRW
RWWWWRWBRWR
-->
