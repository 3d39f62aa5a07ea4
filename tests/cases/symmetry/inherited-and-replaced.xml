<!-- A rule's symmetry replaces its node's, which comes from the parent. -->
<sequence values="BWRG" origin="true" symmetry="()">
  <all>
    <rule in="WB" out="*R"/>
    <rule in="W/B" out="*/G" symmetry="(y)"/>
  </all>
</sequence>
<!-- expect
size 3x3
turns 2
grid
BGB
BWR
BGB
-->
