<!-- The limit stops the run between two turns. -->
<sequence values="BW" origin="true">
  <all in="WB" out="*W"/>
</sequence>
<!-- expect
size 7x1
steps 2
status limit
turns 2
grid
BWWWWWB
-->
