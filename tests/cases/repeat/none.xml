<!-- A computed 0 or less is no round. -->
<model size="9x1">
  <sequence values=".#o" origin="true" symmetry="()">
    <repeat times="0"><one in="#." out="##"/></repeat>
    <repeat times="count('o') - 2"><one in="#." out="##"/></repeat>
  </sequence>
</model>
<!-- expect
grid
....#....
-->
