<!-- The number is taken on the way in, and again after a reset. -->
<model size="9x1">
  <sequence values=".#o" origin="true" symmetry="()">
    <repeat times="2">
      <repeat times="count('#')"><one in="#." out="##" steps="1"/></repeat>
    </repeat>
  </sequence>
</model>
<!-- expect
grid
....####.
-->
