<!-- The run ends with its root. -->
<markov values=".#" origin="true" symmetry="()" when="2 > count('#')">
  <one in="#." out="##"/>
</markov>
<!-- expect
size 5x1
grid
..##.
-->
