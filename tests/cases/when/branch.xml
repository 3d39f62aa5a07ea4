<!-- So does a branch that has control, however deep. -->
<model size="9x1">
  <sequence values=".#o" origin="true" symmetry="()">
    <sequence when="3 > count('#')">
      <markov><one in="#." out="##"/></markov>
    </sequence>
    <all in="#" out="o"/>
  </sequence>
</model>
<!-- expect
grid
....ooo..
-->
