<!-- A parameter is no variable. -->
<model size="9x1">
  <param name="n" default="0"/>
  <sequence values=".#o" origin="true" symmetry="()">
    <set name="n" value="1"/>
  </sequence>
</model>
<!-- expect
error 5:16 is a parameter
-->
