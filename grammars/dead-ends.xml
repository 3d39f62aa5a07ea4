<!-- A dead end is a floor cell with a wall on three sides. These are for flat grids with a border. -->
<grammar>
  <define name="remove_dead_ends" help="Fills in passages that lead nowhere, from their ends.">
    <param name="floor" type="text" help="the value or union that may be filled in"/>
    <param name="wall" type="text" help="the value of the walls"/>
    <param name="cells" type="integer" min="0" default="width * height" help="the most cells to fill"/>
    <one in="*{wall}*/{wall}{floor}{wall}" out="***/*{wall}*" steps="max(cells, 0)" symmetry="(xy)"/>
  </define>

  <define name="braid" help="Opens a wall of each dead end, which turns it into a loop.">
    <param name="floor" type="text" help="the value of the passages"/>
    <param name="wall" type="text" help="the value of the walls, which are one cell thick"/>
    <param name="loops" type="integer" min="0" default="width * height" help="the most walls to open"/>
    <one steps="max(loops, 0)" symmetry="(xy)">
      <!-- Straight on, or to one side. -->
      <rule in="*{wall}**/*{floor}{wall}{floor}/*{wall}**" out="****/**{floor}*/****"/>
      <rule in="*{wall}**/{wall}{floor}{wall}{floor}" out="****/**{floor}*"/>
    </one>
  </define>
</grammar>
