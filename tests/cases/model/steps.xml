<!-- The model's own turn limit. -->
<model size="7x1" steps="1">
  <all values="BW" origin="true" in="WB" out="*W"/>
</model>
<!-- expect
status limit
turns 1
grid
BBWWWBB
-->
