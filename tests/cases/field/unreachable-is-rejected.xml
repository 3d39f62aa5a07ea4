<!-- A move to a cell that the field does not reach is not made. -->
<sequence values="BWRG">
  <one in="BBBBB" out="BRBGW" symmetry="()" steps="1"/>
  <one in="RB" out="GR">
    <field for="R" to="W" on="BR"/>
  </one>
</sequence>
<!-- expect
size 5x1
turns 2
grid
BRBGW
-->
