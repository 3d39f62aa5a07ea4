<grammar>
  <define name="border" help="Builds a wall along the edge of the grid, flat or 3D.">
    <param name="on" type="text" help="the value that is built on"/>
    <param name="wall" type="text" help="what it becomes at the edge"/>
    <repeat>
      <!-- Only a cell at the edge lacks a neighbour. -->
      <convolution neighborhood="VonNeumann" in="{on}" out="{wall}" values="*" sum="0..3" when="depth == 1"/>
      <convolution neighborhood="VonNeumann" in="{on}" out="{wall}" values="*" sum="0..5" when="depth > 1"/>
    </repeat>
  </define>
</grammar>
