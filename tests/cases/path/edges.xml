<!-- Diagonal moves are allowed. -->
<sequence values="BWRU">
  <one in="BBB/BBB/BBB" out="RBB/BBB/BBW" symmetry="()" steps="1"/>
  <path from="R" to="W" on="B" color="U" edges="true"/>
</sequence>
<!-- expect
size 3x3
steps 2
status limit
turns 2
grid
RBB
BUB
BBW
-->
