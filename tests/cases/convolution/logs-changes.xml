<!-- The first node sees what the convolution wrote. -->
<markov values="BWRG" origin="true">
  <one in="R" out="G"/>
  <convolution neighborhood="Moore" in="B" out="R" values="W" sum="1"/>
</markov>
<!-- expect
size 3x1
turns 4
grid
GWG
-->
