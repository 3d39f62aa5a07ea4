<!-- The stages of models/maze.xml that fill the grid round the solution. Its symbols are explained there. -->
<grammar>
  <include file="maze.xml"/>
  <include file="dead-ends.xml"/>
  <include file="maze/finish.xml"/>

  <define name="maze_stem" help="Inside a markov: searches from Y until its trail is min_branch deep, and keeps that.">
    <one in="Y" out="U" when="count('O') + 1 >= min_branch"/>
    <all in="O" out="W" when="count('Y') == 0"/>
    <one in="YBC" out="OOY"/>
    <!-- A nested sequence starts afresh on each call, so this notes the depth of every dead end. -->
    <sequence>
      <set name="maze_deepest" value="count('Y') ? max(maze_deepest, count('O') + 1) : 0"/>
    </sequence>
    <one in="YOO" out="DBY"/>
  </define>

  <define name="maze_branches" help="Starts the branches. Each ends in a tip, U, so counting those counts them.">
    <!-- Each region of free rooms needs one. Its rooms turn from A to C, so that it gets no second. -->
    <markov>
      <all>
        <rule in="YBA" out="**C"/>
        <rule in="CBA" out="**C"/>
      </all>
      <call name="maze_stem"/>
      <one in="K" out="Y" when="count('Y') == 0"/>
      <one in="SBA" out="*OY" when="count('Y') == 0"/>
    </markov>
    <require test="count('Y') == 0" retry="1.1 * maze_deepest + 1000 > min_branch"
             message="a min_branch of {min_branch} is too much: one side of the solution has room for {maze_deepest}"/>
    <set name="maze_regions" value="count('U')"/>

    <!-- The others start anywhere along the solution, and are taken back if they find no room. -->
    <markov>
      <call name="maze_stem"/>
      <one in="YOS" out="DB*"/>
      <one in="SBC" out="*OY" when="(branches > 0 ? branches : count('S') / 12) > count('U')"/>
    </markov>
    <require test="count('U') >= branches" retry="1.1 * count('U') + 200 > branches"
             message="{branches} branches are too many: this solution has room for {count('U')}"/>
    <require test="length == 0 or branches == 0 or count('U') == branches"
             message="this solution needs at least {count('U')} branches"/>
    <set meta="branches" value="count('U')" when="loops == 0 or length + branches + min_branch > 0"/>
    <set meta="branches_raised" when="branches > 0 and maze_regions > branches"
         message="from {branches} to {maze_regions}: the walk left {maze_regions} regions, and each needs a branch"/>
  </define>

  <define name="maze_fill" help="Grows the branches over all free rooms.">
    <prl>
      <rule in="C" out="A"/>
      <rule in="D" out="A"/>
    </prl>
    <!-- All tips walk on at once, so that the first does not leave the others as stubs. -->
    <one in="UBA" out="WWU"/>
    <prl in="U" out="W"/>
    <call name="prim_and_kill" room="A" wall="B" floor="W" mark="Y"/>
  </define>

  <define name="maze_loops" help="Opens walls anywhere, those of dead ends first, and finds the solution again.">
    <prl in="S" out="W"/>
    <set name="maze_open" value="count('W') + loops"/>
    <call name="braid" floor="W" wall="B" loops="loops"/>
    <one in="WBW" out="*W*" steps="maze_open - count('W')"/>
    <call name="maze_solve"/>
  </define>

  <define name="maze_harmless_loops" help="Opens walls that change neither the solution nor the branches' promises.">
    <!-- A loop near the mouth of a branch could make it too shallow. D is out of bounds. -->
    <all steps="min_branch - 1" when="min_branch > 1">
      <rule in="SW" out="*D"/>
      <rule in="DW" out="*D"/>
    </all>
    <!-- Flood one branch at a time. A wall with the flood on both sides, L, is no short cut. -->
    <markov>
      <call name="flood_fill" from="Y" on="W"/>
      <all in="YBY" out="*L*"/>
      <all in="Y" out="D"/>
      <one in="W" out="Y"/>
    </markov>
    <require test="count('L') >= loops" retry="1.1 * count('L') + 200 > loops"
             message="{loops} loops are too many: {count('L')} leave the solution and the branches as they were ordered"/>
    <one in="L" out="W" steps="loops"/>
    <prl>
      <rule in="L" out="B"/>
      <rule in="D" out="W"/>
    </prl>
  </define>
</grammar>
