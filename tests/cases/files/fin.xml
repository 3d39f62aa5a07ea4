<!-- The input comes from a file, and its legend may hold a union. -->
<sequence values="BWR" origin="true">
  <union symbol="?" values="WR"/>
  <one fin="pair" out="*R" legend="?B" symmetry="()"/>
</sequence>
<!-- expect
size 4x1
turns 2
grid
BBWR
-->
