<!-- A condition that holds costs no turn. -->
<model size="9x1">
  <sequence values=".#o" origin="true" symmetry="()">
    <markov when="count('#') > 0"><one in="#." out="##"/></markov>
  </sequence>
</model>
<!-- expect
turns 6
grid
....#####
-->
