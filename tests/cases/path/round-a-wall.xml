<!-- The ends are not painted. With the corridor used up, the second call fails. -->
<sequence values="BWRGU">
  <one in="BBB/BBB/BBB" out="RGW/BGB/BBB" symmetry="()" steps="1"/>
  <path from="R" to="W" on="B" color="U"/>
</sequence>
<!-- expect
size 3x3
turns 3
grid
RGW
UGU
UUU
-->
