<!-- Some seed gets there. -->
<model size="9x1" retries="200">
  <sequence values=".#o" origin="true" symmetry="()">
    <one in="." out="o" steps="1"/>
    <one in="#o" out="##"/>
    <require test="count('#') == 2"/>
  </sequence>
</model>
<!-- expect
grid
....##...
-->
