<!-- Rooms that lie apart. A corridor joins two of them, has a door at each end, and meets no other.
     The grid needs the value M as well. -->
<grammar>
  <include file="rooms.xml"/>
  <color symbol="M" value="F47468" name="marked_wall" solid="true"/>

  <define name="dig_corridors">
    <param name="side" default="5" help="of the smallest room, an odd number"/>
    <union symbol="m" values="PM"/>
    <repeat>
      <call name="plan_rooms" side="side" gap="5"/>
      <call name="shape_room"/>
      <call name="keep_distance"/>
      <repeat times="2 * wanted">
        <repeat times="wanted - 1 > rooms">
          <call name="add_room" side="side" best="random"/>
        </repeat>
      </repeat>

      <!-- The last is a hall for the boss, which is entered from as far from the start as can be. -->
      <call name="place_start" floor="." open=".+:"/>
      <call name="add_room" side="side + 2" best="distance(has('start'), '.+:M') + random"/>
      <call name="finish_rooms"/>
    </repeat>
  </define>

  <define name="add_room" help="Marks a wall, digs a room near it, and joins the two.">
    <param name="side"/>
    <param name="best" help="a score for the wall, above 0"/>
    <layer name="fits" expr="blur('_', side / 2) > 0.9999"/>
    <prl in="*.*/###/*r*" out="***/*M*/***" steps="1"/>
    <layer name="score" expr="is('M') and 15 > distance(fits, 'rM') ? best : 0"/>
    <paint value="#" on="M" where="score == 0 or highest(score) > score"/>
    <layer name="way_there" expr="distance('M', 'r')"/>
    <layer name="score" expr="fits and 20 > way_there ? 30 - way_there + (12 + 2 * growth) * random : 0"/>
    <paint value="N" where="score > 0 and score == highest(score)"/>
    <repeat times="count('N') == 1">
      <repeat times="side / 2">
        <call name="surround" what="N" on="_" with="N"/>
      </repeat>
      <call name="stretch_room" side="side"/>
    </repeat>
    <prl in="N" out="_" when="least_floor > count('N')"/>
    <repeat times="count('N') > 0">
      <call name="shape_room"/>
      <call name="corridor_to_mark"/>

      <!-- For a loop, mark the walls of all rooms but those that the new one is joined to. -->
      <repeat times="min(loops, ceil(1.5 * loops * (rooms - 1) / wanted)) > made_loops">
        <paint value="P" on="." where="3 > distance('N', '.+:', '+')"/>
        <prl in="*.*/###/*r*" out="***/*M*/***" steps="1"/>
        <prl in="P" out="."/>
        <call name="corridor_to_mark"/>
      </repeat>
      <call name="keep_distance"/>
    </repeat>
    <prl in="M" out="#"/>
  </define>

  <define name="corridor_to_mark" help="Joins the new room to the nearest wall M.">
    <prl in="*N*/###/*r*" out="***/*P*/***" steps="1"/>
    <paint value="#" on="M" where="distance('P', 'rM') > 24"/>
    <call name="dig_way"/>
    <one in="P," out="+*" steps="1"/>
    <one in="M," out="+*" steps="1"/>
    <prl in="m" out="#"/>
    <call name="surround" what="," on="r" with="#"/>
    <prl in="," out=":"/>
  </define>

  <!-- A model may replace this. Moss stands for the new corridor. -->
  <define name="dig_way">
    <path from="P" to="M" on="r" color="," inertia="true" when="count(',') == 0"/>
  </define>

  <define name="keep_distance">
    <set name="rooms" value="regions('.N')"/>
    <set name="made_loops" value="count('+') / 2 - rooms + 1"/>
    <paint value="=" on="_" where="blur('N', growth > 6 ? 4 : 3) > 0"/>
    <prl in="N" out="."/>
  </define>
</grammar>
