<!-- A procedure can hold rules, and be called again with its union. -->
<model size="9x1">
  <define name="eat">
    <param name="into"/>
    <union symbol="?" values="#"/>
    <rule in="?" out="{into}"/>
  </define>
  <sequence values=".#o" origin="true" symmetry="()">
    <one><call name="eat" into="o"/></one>
    <one><call name="eat" into="."/></one>
  </sequence>
</model>
<!-- expect
grid
....o....
-->
