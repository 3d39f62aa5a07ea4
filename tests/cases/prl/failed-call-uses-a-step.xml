<!-- The first call finds nothing, and still counts. -->
<markov values="BWR">
  <prl in="W" out="R" steps="1"/>
  <all in="B" out="W"/>
</markov>
<!-- expect
size 2x1
turns 2
grid
WW
-->
