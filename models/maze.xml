<model size="43" retries="100" description="A perfect maze, with a solution and side passages made to order">
  <param name="temperature" default="8" min="0" help="how far the solution strays, unless it has a length"/>
  <param name="length" default="0" type="integer" min="0" help="the exact cells of the solution, or 0 for any"/>
  <param name="branches" default="0" type="integer" min="0" help="side passages off the solution, or 0 for any"/>
  <param name="min_branch" default="0" type="integer" min="0" help="the least depth of a side passage, in steps"/>
  <param name="loops" default="0" type="integer" min="0" help="walls to open afterwards"/>
  <param name="solution" default="false" help="draw the solution"/>
  <param name="style" default="block" choices="block thin" help="thin is three times as large, with wide paths"/>

  <color symbol="B" value="{style == 'thin' ? '000000' : '1D2B53'}" name="wall" solid="true"/>
  <color symbol="W" value="{style == 'thin' ? 'FFFFFF' : 'FFF1E8'}" name="floor"/>
  <color symbol="G" name="start"/>
  <color symbol="R" name="goal"/>
  <color symbol="S" value="FFC825" name="solution"/>
  <!-- The working values. Rooms lie on every second cell of every second row, with walls between them. -->
  <color symbol="I" value="1D2B53" name="pillar" solid="true"/>
  <color symbol="A" value="34457A" name="free room"/>
  <color symbol="C" value="43589A" name="claimed room"/>
  <color symbol="D" value="5F574F" name="tried room"/>
  <color symbol="K" value="34457A" name="room beside a gap"/>
  <color symbol="L" value="1D2B53" name="link"/>
  <color symbol="Y" name="walker"/>
  <color symbol="O" name="trail"/>
  <color symbol="X" name="last room"/>
  <color symbol="U" name="tip of a branch"/>

  <include file="blank.xml"/>
  <include file="maze/solution.xml"/>
  <include file="maze/branches.xml"/>

  <sequence values="BWGRSIACDKLYOXU">
    <call name="need_blank" made="GR"/>
    <!-- Refuse what no seed can give. -->
    <require test="depth == 1" message="this maze is flat; maze-3d has storeys"/>
    <require test="min(width, height) >= 7" message="the width and height must be at least 7, not {width}x{height}"/>
    <require test="width % 2 == 1 and height % 2 == 1"
             message="the width and height must be odd; the nearest sizes to {width}x{height} are {width - 1 + width % 2}x{height - 1 + height % 2} and {width + 1 - width % 2}x{height + 1 - height % 2}"/>
    <set name="rooms" value="(width - 1) * (height - 1) / 4"/>
    <repeat when="length > 0">
      <!-- Where the centre is a column of walls, the solution must step aside. It can then gain two cells instead of
           four, by leaving both gaps on the same side, but that takes a third branch. -->
      <set name="stride" value="width % 4 == 1 and branches != 2 ? 2 : 4"/>
      <set name="least_length" value="width % 4 == 1 ? height + stride : height"/>
      <set name="safe_length" value="height + 4 * floor((0.8 * (2 * rooms + 1) - height) / 4)"/>
      <require test="length >= least_length and 2 * rooms + 1 >= length"
               message="the length can be {least_length}, {least_length + stride} and so on up to {safe_length}, but not {length}"/>
      <set name="below" value="length - (length - height) % stride"/>
      <require test="below == length"
               message="the length can be {least_length}, {least_length + stride} and so on up to {safe_length}; the nearest to {length} are {below} and {below + stride}"/>
      <require test="branches != 1" message="the solution has two sides, so with a length there are 2 branches or more"/>
    </repeat>
    <require test="(width - 3) * (height - 3) / 4 >= loops"
             message="this grid has walls for 0 to {(width - 3) * (height - 3) / 4} loops, but not for {loops}"/>

    <!-- The solution comes first, so that it can be anything that was ordered. -->
    <call name="maze_gates"/>
    <call name="maze_walk"/>
    <call name="maze_lengthen" when="length > 0"/>

    <!-- Every branch starts with a stem that is deep enough. Only branches grow after that, so their number holds. -->
    <call name="maze_branches"/>
    <call name="maze_fill"/>

    <!-- A loop may be a short cut, unless that would undo an order. -->
    <call name="maze_loops" when="loops > 0 and length + branches + min_branch == 0"/>
    <call name="maze_harmless_loops" when="loops > 0 and length + branches + min_branch > 0"/>
    <call name="maze_finish"/>
  </sequence>
</model>
