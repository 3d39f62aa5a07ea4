<model size="45x35" retries="50">
  <include file="dungeon.xml"/>
  <sequence values="_#.+:,~ONPX=">
    <call name="dig_dungeon"/>
  </sequence>
</model>
