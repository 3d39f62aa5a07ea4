<!-- The caller's size and limit replace the model's. -->
<model size="7x1" steps="1">
  <all values="BW" origin="true" in="WB" out="*W"/>
</model>
<!-- expect
size 5x1
steps 0
turns 3
grid
WWWWW
-->
