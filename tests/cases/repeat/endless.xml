<!-- A loop that takes no turn still ends. -->
<model size="9x1">
  <sequence values=".#o" origin="true" symmetry="()">
    <repeat times="1e15"/>
  </sequence>
</model>
<!-- expect
seed 1
fault 4 over the limit of 1000000 rounds
-->
