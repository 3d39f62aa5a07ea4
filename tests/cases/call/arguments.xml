<!-- An argument is read where it was written, and keeps together. -->
<model size="9x1">
  <define name="grow">
    <param name="ink"/>
    <param name="cells" default="1"/>
    <one in="{ink}." out="{ink}{ink}" steps="2 * {cells}"/>
  </define>
  <define name="outer">
    <param name="cells"/>
    <call name="grow" ink="#" cells="cells - 1 + 0.5"/>
    <call name="grow" ink="#"/>
  </define>
  <sequence values=".#o" origin="true" symmetry="()">
    <call name="outer" cells="count('#')"/>
  </sequence>
</model>
<!-- expect
grid
....####.
-->
