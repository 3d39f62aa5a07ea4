<!-- Counts and rules that have looked at the grid before learn of the new cells. -->
<model size="6x1">
  <sequence values=".#o">
    <markov>
      <one in="#" out="o" when="count('#') > 0"/>
      <paint value="#" where="x > 3"/>
    </markov>
  </sequence>
</model>
<!-- expect
grid
....oo
-->
