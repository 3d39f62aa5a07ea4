<!-- The failure says how often it was tried. -->
<model size="9x1" retries="3">
  <sequence values=".#o" origin="true" symmetry="()">
    <one in="." out="o"/>
    <require test="count('.') > 0"/>
  </sequence>
</model>
<!-- expect
failure 5 last of 4 tries
-->
