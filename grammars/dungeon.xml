<!-- Rooms that lie wall to wall, with a door in each wall that joins two. -->
<grammar>
  <include file="rooms.xml"/>

  <define name="dig_dungeon">
    <union symbol="d" values="+X"/>
    <repeat>
      <call name="plan_rooms" side="5" gap="1"/>
      <call name="settle_room"/>

      <!-- Each room starts as a square behind a new door. While loops are due, it prefers to touch a second room. -->
      <repeat times="4 * wanted">
        <repeat times="wanted - 1 > rooms">
          <set name="due" value="min(loops, ceil(1.5 * loops * rooms / wanted))"/>
          <one steps="1">
            <rule in="*...*/*###*/_____/_____/_____/_____/_____" out="*****/**+**/NNNNN/NNNNN/NNNNN/NNNNN/NNNNN"/>
            <rule in="**...**/**###**/.#_____/.#_____/.#_____/**_____/**_____" weight="due > made_loops ? 500 : 1"
                  out="*******/***+***/**NNNNN/**NNNNN/**NNNNN/**NNNNN/**NNNNN"/>
          </one>
          <call name="stretch_room" side="5"/>
          <!-- A room that is too small for its monsters is filled in again. -->
          <prl when="least_floor > count('N')" steps="1">
            <rule in="N" out="_"/>
            <rule in="N+" out="*#"/>
          </prl>
          <call name="settle_room"/>
        </repeat>
      </repeat>

      <!-- The last is a hall for the boss, as far from the start as there is space for. -->
      <call name="place_start" floor="." open=".+"/>
      <paint value="X" where="has('start')"/>
      <one steps="1" in="**...**/**###**/_______/_______/_______/_______/_______/_______/_______"
           out="***P***/***+***/NNNNNNN/NNNNNNN/NNNNNNN/NNNNNNN/NNNNNNN/NNNNNNN/NNNNNNN">
        <field for="P" from="X" on=".+"/>
      </one>
      <prl in="?" out="."/>
      <call name="stretch_room" side="7" extra="6"/>
      <call name="settle_room"/>
      <call name="finish_rooms"/>
    </repeat>
  </define>

  <define name="settle_room" help="Opens the loops that are due, and shapes the new room, if there is one.">
    <repeat times="count('N') > 0">
      <call name="surround" what="N" on="_" with="#"/>
      <markov when="due > made_loops">
        <!-- A wall that has a door gets no second one. -->
        <all in="NN/d#/.." out="**/*X/**"/>
        <one in="NNN/###/..." out="***/*+*/***" when="due > count('+') - rooms"/>
      </markov>
      <prl in="X" out="#"/>
      <call name="shape_room"/>
      <prl in="N" out="."/>
      <set name="rooms" value="rooms + 1"/>
      <set name="made_loops" value="count('+') - rooms + 1"/>
    </repeat>
  </define>
</grammar>
