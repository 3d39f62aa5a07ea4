<model size="21x15">
  <param name="algorithm" default="prim"/>
  <include file="maze.xml"/>
  <sequence values="#.o123">
    <call name="lay_rooms" wall="#" room="o"/>
    <call when="algorithm == 'backtracker'" name="backtracker" room="o" wall="#" floor="." mark="1" mark2="2"/>
    <call when="algorithm == 'prim'" name="prim" room="o" wall="#" floor="."/>
    <call when="algorithm == 'kruskal'" name="kruskal" room="o" wall="#" floor="." mark="1" mark2="2" mark3="3"/>
    <call when="algorithm == 'wilson'" name="wilson" room="o" wall="#" floor="." mark="1" mark2="2" mark3="3"/>
    <call when="algorithm == 'hunt_and_kill'" name="hunt_and_kill" room="o" wall="#" floor="." mark="1" mark2="2"/>
    <call when="algorithm == 'prim_and_kill'" name="prim_and_kill" room="o" wall="#" floor="." mark="1"/>
    <call when="algorithm == 'division'" name="division" room="o" wall="#" floor="." mark="1" mark2="2"/>
  </sequence>
</model>
