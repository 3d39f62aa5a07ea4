<!-- A layer does not follow the grid. -->
<model size="5x1">
  <sequence values=".#o">
    <paint value="#" where="x == 0"/>
    <layer name="far" expr="distance('#')"/>
    <paint value="#" where="x == 4"/>
    <paint value="o" where="far == 3"/>
  </sequence>
</model>
<!-- expect
grid
#..o#
-->
