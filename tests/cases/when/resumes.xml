<!-- A branch goes on where it was when its condition holds again. -->
<model size="9x1">
  <sequence values=".#o" origin="true" symmetry="()">
    <markov when="3 > count('o')">
      <repeat times="3" when="count('#') == 1">
        <one in="#." out="##" steps="1"/>
      </repeat>
      <one in="##" out="o#"/>
    </markov>
  </sequence>
</model>
<!-- expect
grid
....ooo#.
-->
