<!-- A convchain is for flat grids. -->
<sequence values="BWDA">
  <convchain sample="specks" on="B" black="D" white="A" steps="1"/>
</sequence>
<!-- expect
size 4x4x4
error 3:3 <convchain> needs a flat grid, but this one is 4x4x4
-->
