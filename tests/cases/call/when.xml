<!-- A call's condition holds for each of its nodes. -->
<model size="9x1">
  <define name="grow">
    <param name="ink"/>
    <param name="cells" default="1"/>
    <one in="{ink}." out="{ink}{ink}" steps="2 * {cells}"/>
  </define>
  <sequence values=".#o" origin="true" symmetry="()">
    <call name="grow" ink="#" cells="9" when="3 > count('#')"/>
  </sequence>
</model>
<!-- expect
grid
....###..
-->
