<!-- depthCoefficient decides which board is looked at next. -->
<sequence values="BWRG">
  <one in="BBBB/BBBB/BBBB" out="RBBB/BBBB/BBBG" symmetry="()" steps="1"/>
  <one in="RB" out="WR" search="true" depthCoefficient="50">
    <observe value="G" from="B" to="R"/>
    <observe value="R" to="W"/>
    <observe value="B" to="BW"/>
  </one>
</sequence>
<!-- expect
size 4x3
seed 4
turns 7
grid
WWBB
BWBB
BWWR
-->
