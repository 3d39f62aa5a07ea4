<!-- Without a cell to work on, it fails. -->
<sequence values="WBDA">
  <convchain sample="specks" on="B" black="D" white="A"/>
</sequence>
<!-- expect
size 2x1
turns 1
grid
WW
-->
