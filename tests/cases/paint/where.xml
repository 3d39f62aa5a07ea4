<!-- Only a paint that changes a cell takes a turn. -->
<model size="5x2">
  <sequence values=".#o">
    <paint value="#" where="x > y + 2"/>
    <paint value="#" where="x > 3"/>
  </sequence>
</model>
<!-- expect
grid
...##
....#
-->
