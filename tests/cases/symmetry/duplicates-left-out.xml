<!-- Equal variants would change the draws. -->
<sequence values="BW">
  <one in="BB" out="WW" steps="4"/>
</sequence>
<!-- expect
size 8x3
seed 3
turns 5
grid
BBBBWBWW
BBWWWBBB
BBBBBWWB
-->
