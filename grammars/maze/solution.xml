<!-- The stages of models/maze.xml that lay the solution. Its symbols are explained there. -->
<grammar>
  <include file="border.xml"/>
  <include file="maze.xml"/>

  <define name="maze_gates" help="Lays the rooms, opens the two gaps, and marks the first and the last room.">
    <repeat symmetry="()">
      <call name="lay_rooms" wall="B" room="A"/>
      <prl in="A*A/*B*/A*A" out="***/*I*/***"/>
      <paint value="G" where="x == (width - 1) / 2 and y == height - 1"/>
      <paint value="R" where="x == (width - 1) / 2 and y == 0"/>
      <!-- If the centre is a column of walls, a gap opens into two rooms. The solution takes one, and K is the other. -->
      <prl>
        <rule in="A/G" out="Y/*"/>
        <rule in="R/A" out="*/X"/>
        <rule in="ABA/*G*" out="YSK/***"/>
      </prl>
      <prl in="*R*/ABA" out="***/XSK" when="length > 0 and (length - height) % 4 == 2"/>
      <prl in="*R*/ABA" out="***/KSX"/>
    </repeat>
  </define>

  <define name="maze_walk" help="Walks from the first room to the last, and steps back out of dead ends.">
    <union symbol="-" values="ADKX"/>
    <!-- The field must not leak along the border, or the walk would search regions that it has cut off from the goal. -->
    <call name="border" on="B" wall="L"/>
    <markov>
      <one in="YBX" out="OOO"/>
      <!-- With a length to reach, the walk goes straight. -->
      <one temperature="length > 0 ? 0 : temperature">
        <rule in="YBA" out="OOY" when="length > 0 or 2 > min_branch"/>
        <!-- A walk that keeps clear of itself and of the border encloses no pocket, which might be too shallow. -->
        <rule in="**-*-/*****/YBA*-/*****/**-*-" out="*****/*****/OOY**/*****/*****"
              when="length == 0 and min_branch >= 2"/>
        <field for="Y" to="X" on="ABI" recompute="{length == 0}"/>
      </one>
      <one in="YOO" out="DBY"/>
    </markov>
    <require test="count('X') == 0" message="the walk has shut itself in"/>
    <prl>
      <rule in="O" out="S"/>
      <rule in="D" out="A"/>
      <rule in="L" out="B"/>
    </prl>
  </define>

  <!-- Two moves reshape the solution. A detour adds four cells, and a flip of a corner adds none:

           . .        S-S          . S        S-S
                 =>   | |            |   =>   |
           S-S        S S          S-S        S .

       Neither may cut the free rooms apart, so these stay in at most two regions, and two branches can fill them. -->

  <define name="maze_meander" help="Swings the solution out in wide bends, until it has this many cells.">
    <param name="cells" type="number"/>
    <!-- Flips carry each detour along, and a room that they give up, C, is not taken again. So the bends only grow. -->
    <one when="cells - 4 >= count('GSR')">
      <rule in="?*?*?*?/*******/?*A*A*?/*******/**SSS**" out="*******/*******/**SSS**/**S*S**/***B***"/>
      <rule in="?*?****/*******/?*A*S**/****S**/**SSS*?" out="*******/*******/**SS***/**S*B**/***BC**"
            weight="2 * (width * height / length) ^ 1.5"/>
    </one>
    <prl in="C" out="A"/>
  </define>

  <!-- These two rules look at the cells round the rooms that they take. Where those that are L form one unbroken run,
       the free space holds together without the rooms. -->
  <define name="maze_detour">
    <param name="ahead" type="text"/>
    <param name="beside" type="text"/>
    <param name="weight" type="number"/>
    <rule in="{ahead}/{beside}/*****/*SSS*" out="IBIBI/BSSSB/*S*S*/**B**" weight="weight"/>
  </define>

  <define name="maze_flip">
    <param name="ahead" type="text"/>
    <param name="beside" type="text"/>
    <rule in="{ahead}****/{beside}A*S**/***S**/*SSS*?" out="IB****/BSSS**/*S*B**/**BA**"/>
  </define>

  <define name="maze_detours" help="Adds detours until the solution has its length.">
    <param name="loose" type="number" help="the factor on a detour's chance for each free neighbour that it has"/>
    <markov when="not maze_settled">
      <!-- L links free rooms. -->
      <all>
        <rule in="?B?" out="*L*"/>
        <rule in="?*?/*I*/?*?" out="***/*L*/***"/>
      </all>
      <one steps="(length - count('GSR')) / 4">
        <call name="maze_detour" ahead="LLLLL" beside="LA*AL" weight="loose ^ 4"/>
        <call name="maze_detour" ahead="LLLL*" beside="LA*AB" weight="loose ^ 3"/>
        <call name="maze_detour" ahead="*LLL*" beside="BA*AB" weight="loose ^ 2"/>
        <call name="maze_detour" ahead="LL*B*" beside="LA*AB" weight="loose ^ 2"/>
        <call name="maze_detour" ahead="*L*B*" beside="BA*AB" weight="loose"/>
        <call name="maze_detour" ahead="*B*B*" beside="LA*AB" weight="loose"/>
        <call name="maze_detour" ahead="*B*B*" beside="BA*AB" weight="1"/>
      </one>
      <!-- Flips make room when no detour fits, and those that are left over roughen the straight runs. -->
      <one steps="100 + min(count('S'), count('A')) / 5">
        <call name="maze_flip" ahead="LL" beside="L"/>
        <call name="maze_flip" ahead="*L" beside="B"/>
        <call name="maze_flip" ahead="*B" beside="*"/>
      </one>
      <set name="maze_settled" value="true"/>
    </markov>
    <prl in="L*/*?" out="I*/**"/>
    <prl in="L" out="B"/>
  </define>

  <define name="maze_lengthen" help="Brings a straight solution to exactly its length.">
    <union symbol="?" values="ACK"/>
    <!-- Loose detours jam at 84% of a large grid, and sooner in a narrow one. Near that, the bends must give way and
         the detours lie snug. -->
    <set name="maze_slack" value="0.84 - 2 / min(width, height) - length / (2 * rooms)"/>
    <call name="maze_meander" cells="lerp(height, length, 0.6 * smoothstep(0.2, 0.65, maze_slack))"/>
    <call name="maze_detours" loose="0.001 ^ (1 - smoothstep(-0.1, 0.02, maze_slack))"/>
    <require test="count('GSR') == length" retry="safe_length >= length or 5000 > rooms"
             message="a length of {length} is too much for this grid: the solution jammed at {count('GSR')}; any length up to {safe_length} fits"/>
  </define>
</grammar>
