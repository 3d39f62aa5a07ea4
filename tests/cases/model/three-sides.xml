<!-- The size may name every side. -->
<model size="3x1x2">
  <all values="BW" in="B" out="W"/>
</model>
<!-- expect
grid
WWW

WWW
-->
