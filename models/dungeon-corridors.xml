<model size="77x55" retries="300" description="A populated dungeon of rooms and corridors">
  <include file="blank.xml"/>
  <include file="corridors.xml"/>
  <sequence values="_#.+:,~ONPX=M">
    <call name="need_blank" made=".+"/>
    <call name="dig_corridors"/>
    <call name="populate_rooms"/>
  </sequence>
</model>
