<!-- What shapes the program cannot wait for the run. -->
<model size="4" retries="width">
  <one values=".#" in="." out="#"/>
</model>
<!-- expect
error 2:26 known before the run
-->
