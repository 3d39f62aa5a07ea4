<!-- The layer hides the height of the grid, which brackets bring back. -->
<model size="1x4">
  <sequence values=".#o">
    <layer name="height" expr="y / height"/>
    <paint value="#" where="height * height() == 2"/>
  </sequence>
</model>
<!-- expect
grid
.
.
#
.
-->
