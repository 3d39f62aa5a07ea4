<!-- The first call fills the free cells with noise. -->
<sequence values="BWDA" origin="true">
  <convchain sample="specks" on="B" black="D" white="A" steps="1"/>
</sequence>
<!-- expect
size 8x4
seed 3
turns 2
grid
DAADADDA
DDAAADDA
DAADWDAD
DADAADDD
-->
