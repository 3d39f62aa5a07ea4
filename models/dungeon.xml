<model size="61x45" retries="300" description="Rooms, doors, monsters, traps, treasure and a boss">
  <include file="blank.xml"/>
  <include file="dungeon.xml"/>
  <include file="room-share.xml"/>

  <!-- Each room grows to nearly its share of the rock that is left, so that they fill the grid. -->
  <define name="stretch_room">
    <param name="side"/>
    <param name="extra" default="0"/>
    <call name="take_share" side="side" greed="0.85" most="320"/>
  </define>

  <sequence values="_#.+:,~ONPX=">
    <call name="need_blank" made=".+"/>
    <call name="dig_dungeon"/>
    <call name="populate_rooms"/>
  </sequence>
</model>
