<!-- A path has no steps. -->
<sequence values="BWRU">
  <one in="BBBBB" out="RBWBR" symmetry="()" steps="1"/>
  <path from="R" to="W" on="B" color="U" steps="1"/>
</sequence>
<!-- expect
size 5x1
warning 4:42 'steps' has no effect on <path>
turns 4
grid
RUWUR
-->
