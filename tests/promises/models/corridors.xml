<model size="55x41" retries="50">
  <include file="corridors.xml"/>
  <sequence values="_#.+:,~ONPX=M">
    <call name="dig_corridors"/>
  </sequence>
</model>
