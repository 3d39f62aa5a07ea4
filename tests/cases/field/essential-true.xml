<!-- A field without a target fails its node only if it is essential, or no other field succeeds. -->
<sequence values="BWRG" origin="true">
  <one in="B" out="R">
    <field for="R" to="W" on="B"/>
    <field for="G" to="G" on="B" essential="true"/>
  </one>
</sequence>
<!-- expect
size 3x1
turns 1
grid
BWB
-->
