<!-- The first node sees the boards that the trajectory plays. -->
<markov values="BWRGU">
  <one in="W" out="U"/>
  <one in="BBBB" out="RBBG" symmetry="()" steps="1"/>
  <one in="RB" out="WR" search="true">
    <observe value="G" from="B" to="R"/>
    <observe value="R" to="W"/>
    <observe value="B" to="BW"/>
  </one>
</markov>
<!-- expect
size 4x1
turns 11
grid
UUUR
-->
