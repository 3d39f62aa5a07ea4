<!-- The first node sees the cell that the observation rewrote. -->
<markov values="BWRGUY">
  <one in="U" out="W"/>
  <one in="BB" out="GB" symmetry="()" steps="1"/>
  <one in="R" out="B">
    <observe value="G" from="U" to="B"/>
    <observe value="R" to="B"/>
  </one>
  <one in="B" out="Y"/>
</markov>
<!-- expect
size 2x1
turns 4
grid
WY
-->
