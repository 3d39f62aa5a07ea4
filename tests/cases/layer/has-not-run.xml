<!-- Its condition has left it out. -->
<model size="3x1">
  <sequence values=".#o">
    <layer name="a" expr="x" when="count('#') > 0"/>
    <paint value="#" where="a"/>
  </sequence>
</model>
<!-- expect
fault 5 'a' has not run yet
-->
