<!-- The distance is then the number of cells. -->
<model size="3x2">
  <sequence values=".#o">
    <paint value="o" where="distance('#') == 6 and distance('#', '.') == 6"/>
  </sequence>
</model>
<!-- expect
grid
ooo
ooo
-->
