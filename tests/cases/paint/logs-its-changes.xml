<!-- Counts and rules that have looked at the grid before learn of the new cells. -->
<model size="6x1">
  <markov values=".#o">
    <one in="#" out="o" when="count('#') > 0"/>
    <paint value="#" where="x > 3"/>
  </markov>
</model>
<!-- expect
grid
....oo
-->
