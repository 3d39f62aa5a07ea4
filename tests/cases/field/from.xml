<!-- The walker flees from W. -->
<sequence values="BWRG">
  <one in="BBBBBBB" out="BBBRBBW" symmetry="()" steps="1"/>
  <one in="RB" out="GR">
    <field for="R" from="W" on="BR"/>
  </one>
</sequence>
<!-- expect
size 7x1
turns 5
grid
RGGGBBW
-->
