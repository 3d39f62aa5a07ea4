<!-- The first node sees what the convchain wrote. -->
<markov values="BWDA">
  <union symbol="?" values="DA"/>
  <all in="?" out="W"/>
  <convchain sample="specks" on="B" black="D" white="A" steps="1"/>
</markov>
<!-- expect
size 4x4
turns 3
grid
WWWW
WWWW
WWWW
WWWW
-->
