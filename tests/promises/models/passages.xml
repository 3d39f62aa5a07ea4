<model size="21x15">
  <include file="maze.xml"/>
  <include file="dead-ends.xml"/>
  <include file="thin-walls.xml"/>
  <sequence values="#.o">
    <call name="lay_rooms" wall="#" room="o"/>
    <call name="prim" room="o" wall="#" floor="."/>
    <call name="braid" floor="." wall="#" loops="4"/>
    <call name="remove_dead_ends" floor="." wall="#" cells="20"/>
    <one in="." out="o" steps="2"/>
    <map scale="3 3 1" values="#.o">
      <call name="scale_up" value="o"/>
      <call name="thin_walls" floor="." wall="#" open=".o"/>
    </map>
  </sequence>
</model>
