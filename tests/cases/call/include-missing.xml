<!-- A missing file is an error. -->
<model size="9x1">
  <include file="nowhere.xml"/>
  <sequence values=".#o" origin="true" symmetry="()">
    
  </sequence>
</model>
<!-- expect
error 3:18 there is no 'nowhere.xml'
-->
