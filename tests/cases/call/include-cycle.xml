<!-- The error is in the included file. -->
<model size="9x1">
  <include file="ouroboros.xml"/>
  <sequence values=".#o" origin="true" symmetry="()">
    
  </sequence>
</model>
<!-- expect
error 2:18 cycle: 'ouroboros.xml' includes 'ouroboros.xml'
-->
