<!-- A blinker of the game of Life, after three generations. -->
<sequence values="BW">
  <one in="B****/*****/*****/*****/*****" out="*****/*****/*WWW*/*****/*****" symmetry="()" steps="1"/>
  <convolution neighborhood="Moore" steps="3">
    <rule in="B" out="W" values="W" sum="3"/>
    <rule in="W" out="B" values="W" sum="0,1,4..8"/>
  </convolution>
</sequence>
<!-- expect
size 5x5
turns 5
grid
BBBBB
BBWBB
BBWBB
BBWBB
BBBBB
-->
