<!-- The first preparation fails on its field. Its match is gone at the next full scan, and must be found when it returns. -->
<markov values="BRGWY">
  <one in="RB" out="*G">
    <field for="G" to="W" on="B" essential="true"/>
  </one>
  <one in="BBB" out="RBB" symmetry="()" steps="1"/>
  <one in="RBB" out="YBW" symmetry="()"/>
  <one in="Y" out="R"/>
</markov>
<!-- expect
size 3x1
turns 5
grid
RGW
-->
