<model size="61x45" retries="300" description="A dungeon of gates, with their keys and levers in the rooms before them">
  <include file="blank.xml"/>
  <include file="dungeon.xml"/>
  <param name="gates" default="clamp(floor(max_rooms / 3), 1, 4)" type="integer" min="0" max="8"
         help="gates, each opened by the key or lever of its colour"/>
  <sequence values="_#.+:,~ONPX=">
    <call name="need_blank" made=".+"/>
    <require test="max_rooms > gates" message="{gates} gates need {gates + 1} rooms, but max_rooms is {max_rooms}"/>
    <call name="dig_dungeon"/>
    <call name="populate_rooms"/>
    <!-- With few loops, it is worth trying layouts until each gate is a single door. -->
    <quest gates="gates" doors="loops > 3 or gates > max_rooms / 3 ? 4 : 1"/>
  </sequence>
</model>
