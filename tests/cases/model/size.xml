<!-- A lone side is a square. -->
<model size="2" description="Two by two">
  <all values="BW" in="B" out="W"/>
</model>
<!-- expect
grid
WW
WW
-->
