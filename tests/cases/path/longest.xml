<!-- The farthest start is taken. -->
<sequence values="BWRU">
  <one in="BBBBBBB" out="RBWBBBR" symmetry="()" steps="1"/>
  <path from="R" to="W" on="B" color="U" longest="true"/>
</sequence>
<!-- expect
size 7x1
steps 2
status limit
turns 2
grid
RBWUUUR
-->
