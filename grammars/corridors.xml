<!-- Rooms that lie apart. A corridor joins two of them, has a door at each end, and meets no other.
     The grid needs the value M as well. -->
<grammar>
  <include file="rooms.xml"/>
  <color symbol="M" value="F47468" name="marked_wall" solid="true"/>

  <define name="dig_corridors">
    <param name="side" default="5" help="of the smallest room, an odd number"/>
    <union symbol="m" values="PM"/>
    <repeat>
      <call name="plan_rooms" side="side" gap="4"/>
      <call name="shape_room"/>
      <call name="keep_distance"/>
      <repeat times="4 * wanted">
        <repeat times="wanted - 1 > rooms">
          <one in=".../###/rrr" out="***/*M*/***" steps="1"/>
          <call name="room_near_mark" side="side"/>
        </repeat>
      </repeat>

      <!-- The last is a hall for the boss, which is entered from as far from the start as can be. -->
      <call name="place_start" floor="." open=".+:"/>
      <paint value="M" where="has('start')"/>
      <one in="*...*/*###*/rrrrr/rrrrr/rrrrr/_____" out="**P**/*****/*****/*****/*****/*****" steps="1">
        <field for="P" from="M" on=".+:"/>
      </one>
      <prl steps="1">
        <rule in="M" out="."/>
        <rule in="P#r" out=".M*"/>
      </prl>
      <call name="room_near_mark" side="side + 2"/>
      <call name="finish_rooms"/>
    </repeat>
  </define>

  <define name="room_near_mark" help="Digs a room near the wall M, and a corridor from there.">
    <param name="side"/>
    <!-- Rock is whittled down to the cells that can be the room's middle. -->
    <layer name="way_there" expr="distance('M', 'r')"/>
    <layer name="site" expr="blur('_', floor(side / 2)) > 0.9999 and 20 > way_there ? 30 - way_there + 30 * random : 0"/>
    <paint value="N" where="site > 0 and site == highest(site)"/>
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
        <prl in=".../###/rrr" out="***/*M*/***" p="0.3" steps="1"/>
        <prl in="P" out="."/>
        <call name="corridor_to_mark"/>
      </repeat>
      <call name="keep_distance"/>
    </repeat>
    <prl in="M" out="#"/>
  </define>

  <define name="corridor_to_mark" help="Joins the new room to the nearest wall M.">
    <prl in="NNN/###/rrr" out="***/*P*/***" steps="1"/>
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
    <set name="rooms" value="rooms + 1"/>
    <set name="made_loops" value="count('+') / 2 - rooms + 1"/>
    <paint value="=" on="_" where="blur('N', 4) > 0"/>
    <prl in="N" out="."/>
  </define>
</grammar>
