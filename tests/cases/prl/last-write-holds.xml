<!-- All matches see the old grid, and overlapping writes are allowed. -->
<sequence values="BWR">
  <prl>
    <rule in="B" out="W"/>
    <rule in="B" out="R"/>
  </prl>
</sequence>
<!-- expect
size 4x1
turns 2
grid
RRRR
-->
