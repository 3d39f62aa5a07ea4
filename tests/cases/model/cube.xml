<!-- With d, a lone side is a cube. -->
<model size="2" d="3">
  <all values="BW" in="B" out="W"/>
</model>
<!-- expect
grid
WW
WW

WW
WW
-->
