<!-- Windows of 3x3 under every symmetry, at temperature 1. -->
<sequence values="BWDA">
  <convchain sample="specks" on="B" black="D" white="A" steps="4"/>
</sequence>
<!-- expect
size 8x6
seed 3
turns 5
grid
DDAADDDD
DDDDDDDA
DDDDDDDA
DDDDADDD
ADDAADDA
ADAAADDA
-->
