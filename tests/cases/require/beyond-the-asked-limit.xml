<sequence values="BW">
  <prl in="B" out="W"/>
  <require test="count('B') == 0" message="the grid is not full"/>
</sequence>
<!-- expect
size 2x1
steps 1
status limit
caution 3 before it had checked the <require> 'count('B') == 0' ('the grid is not full')
grid
WW
-->
