<!-- The pen prefers the smallest turn. -->
<sequence values="BWRU">
  <one in="BBBBBBBB/BBBBBBBB/BBBBBBBB/BBBBBBBB/BBBBBBBB" out="RBBBBBBB/BBBBBBBB/BBBBBBBB/BBBBBBBB/BBBBBBBW" symmetry="()" steps="1"/>
  <path from="R" to="W" on="B" color="U" inertia="true" edges="true"/>
</sequence>
<!-- expect
size 8x5
seed 6
steps 2
status limit
turns 2
grid
RUUUBBBB
BBBBUBBB
BBBBBUBB
BBBBBBUB
BBBBBBBW
-->
