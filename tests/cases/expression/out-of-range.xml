<!-- A computed number is checked too. -->
<model size="9x1">
  <sequence values=".#o" origin="true" symmetry="()">
    <one in="#" out="o" weight="0 - width"/>
  </sequence>
</model>
<!-- expect
fault 4 'weight' must be at least 0, not -9
-->
