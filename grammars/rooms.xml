<!-- What dungeon.xml and corridors.xml share. Their grid has the values "_#.+:,~ONPX=". -->
<grammar>
  <include file="border.xml"/>
  <param name="max_rooms" default="20" type="integer" min="2" max="10000" help="the most rooms"/>
  <param name="min_rooms" default="min(10, max_rooms)" type="integer" min="2" max="10000" help="the fewest rooms"/>
  <param name="item_rooms" default="clamp(max_rooms - 4, 0, 2)" type="integer" min="0" max="10000"
         help="rooms that hold a treasure"/>
  <param name="loops" default="clamp(floor((max_rooms - item_rooms - 3) / 2), 0, 2)" type="integer" min="0" max="10000"
         help="connections beyond those that join all the rooms"/>
  <include file="populate.xml"/>

  <color symbol="_" value="14121F" name="stone" solid="true"/>
  <color symbol="#" value="566185" name="wall" solid="true"/>
  <color symbol="." value="D9BF90" name="floor"/>
  <color symbol="+" value="F2DCB0" name="doorway"/>
  <color symbol=":" value="A89878" name="corridor"/>
  <color symbol="," value="9DB26A" name="moss"/>
  <color symbol="~" value="3A88D0" name="water" solid="true"/>
  <color symbol="O" value="7885A8" name="pillar" solid="true"/>
  <!-- These are gone in the end: the room that is being made, two marks, and rock that no room may take. -->
  <color symbol="N" value="FFEC8A" name="new_room"/>
  <color symbol="P" value="F2B630" name="probe"/>
  <color symbol="X" value="CC3340" name="mark"/>
  <color symbol="=" value="232338" name="margin" solid="true"/>

  <define name="plan_rooms" help="Draws the number of rooms, and digs the first.">
    <param name="side" help="of the smallest room, an odd number"/>
    <param name="gap" help="about how many cells lie between two rooms"/>
    <union symbol="%" values="#+="/>
    <union symbol="?" values="PX"/>
    <union symbol="r" values="_="/>
    <repeat>
      <call name="check_population"/>
      <require test="depth == 1 and min(width, height) >= 15" message="a dungeon needs a flat grid of 15x15 or more"/>
      <require test="max_rooms >= min_rooms" message="min_rooms is above max_rooms, which is {max_rooms}"/>
      <require test="item_rooms == 0 or max_rooms >= item_rooms + 4"
               message="item_rooms={item_rooms} needs {item_rooms + 4} rooms, with the start and the three farthest"/>
      <require test="max(2 * max_rooms - 5, 0) >= loops" message="loops={loops} needs more than {max_rooms} rooms"/>
      <require test="width * height >= min_rooms * (side + gap) ^ 2"
               message="{min_rooms} rooms do not fit in {width}x{height}; give a greater size"/>

      <!-- Treasure and loops need rooms, and the more rooms there are, the less each may grow. -->
      <set name="needed" value="max(item_rooms > 0 ? item_rooms + 5 : 2, loops > 0 ? 1.5 * loops + 4 : 2)"/>
      <set name="wanted" value="random(clamp(needed, min_rooms, max_rooms), max_rooms)"/>
      <set name="least_floor" value="3 * (min_monsters + min_traps) + 9"/>
      <set name="growth" value="clamp(5 * (sqrt(0.5 * width * height / wanted) - side - gap), 1, 18)"/>

      <call name="border" on="_" wall="#"/>
      <paint value="N" where="side / 2 > max(abs(x - floor(width / 2)), abs(y - floor(height / 2)))"/>
      <call name="stretch_room" side="side"/>
    </repeat>
  </define>

  <define name="stretch_room" help="Pushes the sides of the new room, a square, out into the rock at random.">
    <param name="side"/>
    <param name="extra" default="0" help="more pushes than usual"/>
    <set name="across" value="side"/>
    <repeat times="random * growth + least_floor / 4 - 2 + extra">
      <set name="way" value="random(4)"/>
      <prl steps="1" symmetry="()">
        <rule in="N_" out="*P" p="way == 0"/>
        <rule in="_N" out="P*" p="way == 1"/>
        <rule in="N/_" out="*/P" p="way == 2"/>
        <rule in="_/N" out="P/*" p="way == 3"/>
      </prl>
      <!-- A side moves as a whole or not at all. -->
      <one in="NN/P%" out="**/X*" steps="1"/>
      <set name="across" value="across + (2 > way and count('P') > 0 and count('X') == 0)"/>
      <prl in="P" out="N" when="count('X') == 0"/>
      <prl in="?" out="_" when="count('X') > 0"/>
    </repeat>
  </define>

  <define name="surround">
    <param name="what" type="text"/>
    <param name="on" type="text"/>
    <param name="with" type="text"/>
    <prl steps="1">
      <rule in="{what}{on}" out="*{with}"/>
      <rule in="{what}*/*{on}" out="**/*{with}"/>
    </prl>
  </define>

  <define name="shape_room" help="Walls in the new room, and cuts its corners or builds in it.">
    <call name="surround" what="N" on="r" with="#"/>
    <set name="narrow" value="min(across, count('N') / across)"/>
    <set name="style" value="narrow >= 7 ? random(2, 8) : random(3) * random(2)"/>
    <!-- Many loops need long walls to share, and the boss needs space. -->
    <set name="style" value="narrow >= 7 ? random(6, 8) : 0" when="3 * (loops - made_loops) > wanted - rooms"/>
    <set name="style" value="3 + 4 * random(2)" when="rooms + 1 == wanted"/>
    <!-- Rounded, an L, an octagon, a cross, a greater L, four pillars, a colonnade and a pool. -->
    <prl when="style == 1 or style == 8" steps="1" in="###/#NN/#NN" out="***/*#*/***"/>
    <one when="style == 2" steps="1" in="####/#NNN/#NNN/#NNN" out="****/*##*/*##*/****"/>
    <prl when="style == 3" steps="1" in="###/#NN/#NN" out="***/*##/*#*"/>
    <prl when="style == 4" steps="1" in="###/#NN/#NN" out="***/*##/*##"/>
    <one when="style == 5" steps="1" in="#####/#NNNN/#NNNN/#NNNN" out="*****/*####/*####/*####"/>
    <prl when="style == 6 or style == 7" steps="1" in="##*/#N*/**N" out="***/***/**O"/>
    <all when="style == 7" in="#****/NNNNN/ONNNN" out="*****/*****/**O**" steps="1"/>
    <prl when="style == 8" steps="1" in="*NNN*/NNNNN/NNNNN/NNNNN/*NNN*" out="*****/*****/**~**/*****/*****"/>
  </define>

  <define name="finish_rooms" help="Checks the counts, grows moss, and leaves walls only where they can be seen.">
    <union symbol="v" values=".+:,"/>
    <repeat>
      <require test="rooms == wanted" message="only {rooms} of {wanted} rooms fit in {width}x{height}"/>
      <require test="made_loops == loops" message="only {made_loops} of {loops} loops fit between the rooms"/>
      <prl steps="1">
        <rule in="#" out="_"/>
        <rule in="=" out="_"/>
      </prl>
      <call name="surround" what="v" on="_" with="#"/>
      <prl steps="1">
        <rule in="~." out="*," p="0.3"/>
        <rule in="##/#." out="**/*," p="0.04"/>
      </prl>
      <one in=",." out="*," steps="2 * count(',')"/>
    </repeat>
  </define>

  <define name="populate_rooms">
    <param name="door_kind" type="text" default="wood"/>
    <call name="place_rooms" floor=".," door="+" open=".,+:" item_rooms="item_rooms" door_kind="{door_kind}"/>
    <call name="populate" floor=".," door="+" open=".,+:"/>
  </define>
</grammar>
