<!-- The last stages of models/maze.xml and models/maze-classic.xml, which have the parameters solution and style. -->
<grammar>
  <include file="thin-walls.xml"/>

  <define name="maze_solve" help="Marks a shortest way from the start to the goal.">
    <path from="G" to="R" on="W" color="S"/>
  </define>

  <define name="maze_ends">
    <remove type="start goal"/>
    <place type="start" on="G"/>
    <place type="goal" on="R"/>
  </define>

  <define name="maze_finish" help="Moves to a grid without the working values, in the chosen style.">
    <set meta="length" value="count('GSR')"/>
    <prl in="S" out="W" when="not solution"/>

    <map scale="1 1 1" values="BWGRS" when="style == 'block'">
      <rule in="W" out="W"/>
      <rule in="G" out="G"/>
      <rule in="R" out="R"/>
      <rule in="S" out="S"/>
      <call name="maze_ends"/>
    </map>

    <map scale="3 3 1" values="BWGRS" symmetry="()" when="style == 'thin'">
      <call name="thin_walls" floor="W" wall="B" open="WGRS"/>
      <call name="scale_up" value="S"/>
      <!-- A gap gets one coloured cell for its entity, which then spreads from wall to wall. -->
      <rule in="G" out="WWW/WWW/WGW"/>
      <rule in="R" out="WRW/WWW/WWW"/>
      <call name="maze_ends"/>
      <all symmetry="(x)">
        <rule in="GW" out="*G"/>
        <rule in="RW" out="*R"/>
      </all>
      <all steps="2">
        <rule in="W/G" out="G/*"/>
        <rule in="R/W" out="*/R"/>
      </all>
    </map>
  </define>
</grammar>
