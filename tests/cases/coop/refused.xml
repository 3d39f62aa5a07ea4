<!-- A request that counting rules out fails at the node, and is not tried again. -->
<model size="17" retries="1000000">
  <coop values="_#.Fo+:!" min_rooms="3" max_doors="1 + 1"/>
</model>
<!-- expect
failure 3 3 rooms need at least as many doors, but max_doors is 2
-->
