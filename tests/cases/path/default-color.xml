<!-- The colour is the first symbol of from. The path then succeeds for ever, painting nothing. -->
<sequence values="BWR">
  <one in="BBBB" out="RBBW" symmetry="()" steps="1"/>
  <path from="R" to="W" on="B"/>
</sequence>
<!-- expect
size 4x1
steps 5
status limit
turns 5
grid
RRRW
-->
