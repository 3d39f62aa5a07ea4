<!-- Call these inside a <map scale="3 3 1">. -->
<grammar>
  <define name="scale_up" help="Carries a value over to the new grid, as a block of 3x3.">
    <param name="value" type="text" help="a value of both grids"/>
    <rule in="{value}" out="{value}{value}{value}/{value}{value}{value}/{value}{value}{value}"/>
  </define>

  <define name="thin_walls" help="Scales a level up, so that its walls are one cell thick and its passages five wide.">
    <param name="floor" type="text" help="the value of the passages"/>
    <param name="wall" type="text" help="the value of the walls"/>
    <param name="open" type="text" default="{floor}" help="all the values from which walls draw back"/>
    <call name="scale_up" value="{floor}"/>
    <call name="scale_up" value="{wall}"/>
    <convolution neighborhood="Moore" in="{wall}" out="{floor}" values="{open}" sum="1..8" steps="1"/>
  </define>
</grammar>
