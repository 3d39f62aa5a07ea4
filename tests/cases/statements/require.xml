<!-- A requirement fails the run with its message. -->
<model size="9x1">
  <sequence values=".#o" origin="true" symmetry="()">
    <require test="count('#') == 1"/>
    <require test="width > 10" message="{width} is too narrow"/>
  </sequence>
</model>
<!-- expect
failure 5 9 is too narrow
-->
