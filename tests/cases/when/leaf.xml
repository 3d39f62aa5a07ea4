<!-- A leaf stops as soon as its condition is false. -->
<model size="9x1">
  <sequence values=".#o" origin="true" symmetry="()">
    <one in="#." out="##" when="3 > count('#')"/>
  </sequence>
</model>
<!-- expect
grid
....###..
-->
