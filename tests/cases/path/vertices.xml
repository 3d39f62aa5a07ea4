<!-- Moves through the corners of a cube are allowed. -->
<sequence values="BWRU">
  <one in="BBB/BBB/BBB BBB/BBB/BBB BBB/BBB/BBB" out="BBB/BBB/BBW BBB/BBB/BBB RBB/BBB/BBB" symmetry="()" steps="1"/>
  <path from="R" to="W" on="B" color="U" vertices="true"/>
</sequence>
<!-- expect
size 3x3x3
steps 2
status limit
turns 2
grid
RBB
BBB
BBB

BBB
BUB
BBB

BBB
BBB
BBW
-->
