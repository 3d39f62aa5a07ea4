<!-- Placed things feed back. -->
<model size="5x1">
  <sequence values=".#o">
    <paint value="#" where="x == 1"/>
    <place type="well" on="#"/>
    <paint value="o" where="distance(has('tree well')) == 1"/>
  </sequence>
</model>
<!-- expect
grid
o#o..
-->
