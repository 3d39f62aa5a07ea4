<!-- Of two matches that overlap, the better one applies. -->
<sequence values="BWRG">
  <one in="BBBBB" out="BBRBW" symmetry="()" steps="1"/>
  <all in="RB" out="GR" steps="1">
    <field for="R" to="W" on="BR"/>
  </all>
</sequence>
<!-- expect
size 5x1
turns 3
grid
BBGRW
-->
