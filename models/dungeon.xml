<model size="61x45" retries="300" description="Rooms, doors, monsters, traps, treasure and a boss">
  <include file="dungeon.xml"/>
  <sequence values="_#.+:,~ONPX=">
    <call name="dig_dungeon"/>
    <call name="populate_rooms"/>
  </sequence>
</model>
