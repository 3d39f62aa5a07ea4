<!-- A procedure cannot lead back to itself. -->
<model size="9x1">
  <define name="a"><call name="b"/></define>
  <define name="b"><call name="a"/></define>
  <sequence values=".#o" origin="true" symmetry="()">
    <call name="a"/>
  </sequence>
</model>
<!-- expect
error 4:20 cycle: 'a' calls 'b' calls 'a'
-->
