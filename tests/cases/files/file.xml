<!-- The left half is the input and the right half the output. -->
<sequence values="BR" origin="true">
  <one file="step" legend="RB" symmetry="()"/>
</sequence>
<!-- expect
size 5x1
turns 3
grid
BBBBR
-->
