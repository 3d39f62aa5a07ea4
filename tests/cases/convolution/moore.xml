<!-- Eight neighbours. -->
<sequence values="BWR" origin="true">
  <convolution neighborhood="Moore" in="B" out="R" values="W" sum="1"/>
</sequence>
<!-- expect
size 5x3
turns 2
grid
BRRRB
BRWRB
BRRRB
-->
