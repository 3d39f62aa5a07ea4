<!-- A fraction of a step is none. -->
<model size="9x1">
  <sequence values=".#o" origin="true" symmetry="()">
    <one in="#." out="##" steps="width / 4"/>
  </sequence>
</model>
<!-- expect
grid
....###..
-->
