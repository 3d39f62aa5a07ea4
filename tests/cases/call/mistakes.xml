<!-- Calls are checked against their procedure. -->
<model size="9x1">
  <define name="grow">
    <param name="ink"/>
    <param name="cells" default="1"/>
    <one in="{ink}." out="{ink}{ink}" steps="2 * {cells}"/>
  </define>
  <sequence values=".#o" origin="true" symmetry="()">
    <call name="grwo"/>
    <call name="grow"/>
    <call name="grow" ink="#" cels="2"/>
  </sequence>
</model>
<!-- expect
error 9:17 did you mean 'grow'
error 10:5 needs a value for its parameter 'ink'
error 11:31 did you mean 'cells'
-->
