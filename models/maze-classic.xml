<model size="41" steps="0" description="A perfect maze by one of seven classic algorithms">
  <param name="algorithm" default="backtracker" help="how the passages are carved"
         choices="backtracker prim kruskal wilson hunt_and_kill prim_and_kill division"/>
  <param name="sparse" default="0" min="0" max="1" help="the share of the dead ends' cells to fill in again"/>
  <param name="solution" default="false" help="draw the solution"/>
  <param name="style" default="block" choices="block thin" help="thin is three times as large, with wide paths"/>

  <color symbol="B" value="{style == 'thin' ? '000000' : '1D2B53'}" name="wall" solid="true"/>
  <color symbol="W" value="{style == 'thin' ? 'FFFFFF' : 'FFF1E8'}" name="floor"/>
  <color symbol="G" name="start"/>
  <color symbol="R" name="goal"/>
  <color symbol="S" value="FFC825" name="solution"/>
  <color symbol="A" value="34457A" name="free room"/>

  <include file="maze.xml"/>
  <include file="dead-ends.xml"/>
  <include file="maze/finish.xml"/>

  <sequence values="BWGRSAYOK">
    <require test="depth == 1" message="this maze is flat; maze-3d has storeys"/>
    <require test="min(width, height) >= 3 and width % 2 == 1 and height % 2 == 1"
             message="the width and height must be odd and at least 3, such as {max(3, width + 1 - width % 2)}x{max(3, height + 1 - height % 2)}"/>

    <call name="lay_rooms" wall="B" room="A"/>
    <call when="algorithm == 'backtracker'" name="backtracker" room="A" wall="B" floor="W" mark="Y" mark2="O"/>
    <call when="algorithm == 'prim'" name="prim" room="A" wall="B" floor="W"/>
    <call when="algorithm == 'kruskal'" name="kruskal" room="A" wall="B" floor="W" mark="Y" mark2="O" mark3="K"/>
    <call when="algorithm == 'wilson'" name="wilson" room="A" wall="B" floor="W" mark="Y" mark2="O" mark3="K"/>
    <call when="algorithm == 'hunt_and_kill'" name="hunt_and_kill" room="A" wall="B" floor="W" mark="Y" mark2="O"/>
    <call when="algorithm == 'prim_and_kill'" name="prim_and_kill" room="A" wall="B" floor="W" mark="Y"/>
    <call when="algorithm == 'division'" name="division" room="A" wall="B" floor="W" mark="Y" mark2="O"/>

    <!-- Mark the four corners, and open a gap beside two of them. -->
    <convolution neighborhood="VonNeumann" in="B" out="K" values="*" sum="2"/>
    <prl symmetry="()">
      <rule in="*W/KB" out="**/*G"/>
      <rule in="BK/W*" out="R*/**"/>
      <rule in="K" out="B"/>
    </prl>

    <call name="maze_solve"/>
    <call name="remove_dead_ends" floor="W" wall="B" cells="sparse * count('W')"/>
    <call name="maze_finish"/>
  </sequence>
</model>
