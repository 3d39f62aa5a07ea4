<!-- The pen goes straight while it can. -->
<sequence values="BWRU">
  <one in="BBBBBBBB/BBBBBBBB/BBBBBBBB/BBBBBBBB/BBBBBBBB" out="RBBBBBBB/BBBBBBBB/BBBBBBBB/BBBBBBBB/BBBBBBBW" symmetry="()" steps="1"/>
  <path from="R" to="W" on="B" color="U" inertia="true"/>
</sequence>
<!-- expect
size 8x5
seed 6
steps 2
status limit
turns 2
grid
RUUUUUUU
BBBBBBBU
BBBBBBBU
BBBBBBBU
BBBBBBBW
-->
