<!-- The symmetry is the parent's, and the origin is not free. -->
<sequence values="BWDA" origin="true" symmetry="()">
  <convchain sample="specks" on="B" black="D" white="A" n="2" temperature="2.5" steps="4"/>
</sequence>
<!-- expect
size 8x6
seed 3
turns 5
grid
DDADDDDD
DDDDDDDD
DDDDDDDD
DDDDWADD
DDDDDADD
DDDDDDDD
-->
