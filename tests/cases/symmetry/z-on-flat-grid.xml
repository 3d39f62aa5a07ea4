<!-- A flat grid has no variant that flips z. -->
<sequence values="BW" origin="true">
  <all in="WB" out="*W" symmetry="(z)"/>
</sequence>
<!-- expect
size 3x1
turns 2
grid
BWW
-->
