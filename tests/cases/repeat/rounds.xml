<!-- Children are reset between rounds, and the repeat then stays finished. -->
<markov values=".#" origin="true" symmetry="()">
  <repeat times="3"><one in="#." out="##" steps="1"/></repeat>
</markov>
<!-- expect
size 9x1
grid
....####.
-->
