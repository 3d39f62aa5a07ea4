<!-- Equally short moves are drawn. -->
<sequence values="BWRU">
  <one in="BBBBBBBB/BBBBBBBB/BBBBBBBB/BBBBBBBB/BBBBBBBB" out="RBBBBBBB/BBBBBBBB/BBBBBBBB/BBBBBBBB/BBBBBBBW" symmetry="()" steps="1"/>
  <path from="R" to="W" on="B" color="U"/>
</sequence>
<!-- expect
size 8x5
seed 6
steps 2
status limit
turns 2
grid
RUUUBBBB
BBBUBBBB
BBBUUBBB
BBBBUUBB
BBBBBUUW
-->
