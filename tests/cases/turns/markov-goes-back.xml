<!-- The first child is tried on every turn. -->
<markov values="BWR">
  <one in="W" out="R"/>
  <one in="B" out="W"/>
</markov>
<!-- expect
size 2x1
turns 5
grid
RR
-->
