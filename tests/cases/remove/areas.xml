<!-- An area stands on its middle cell. -->
<model size="7x1">
  <sequence values=".#r">
    <paint value="#" where="x == 3"/>
    <place type="room" area="true" on="." count="2"/>
    <remove type="room" where="x == 1 or x == 4"/>
    <paint value="r" where="has('room')"/>
  </sequence>
</model>
<!-- expect
grid
...#rrr
-->
