<!-- In a markov, set and log act once, and take no turn. -->
<model size="9x1">
  <sequence values=".#o" origin="true" symmetry="()">
    <markov>
      <set name="n" value="n + 1"/>
      <log message="n is {n}, and {0.1 + 0.2}"/>
      <one in="#." out="##" steps="2" when="n == 1"/>
    </markov>
  </sequence>
</model>
<!-- expect
log n is 1, and 0.3
log n is 2, and 0.3
turns 4
grid
....###..
-->
