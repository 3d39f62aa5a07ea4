<!-- The output comes from a file, and its legend may hold the wildcard. -->
<sequence values="BWR" origin="true">
  <one in="BWB" fout="three" legend="R*W" symmetry="()"/>
</sequence>
<!-- expect
size 3x1
turns 2
grid
RWW
-->
