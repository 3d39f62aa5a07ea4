<!-- An all is guided in the same way. -->
<sequence values="BWRG">
  <one in="BBBBB" out="BRBBG" symmetry="()" steps="1"/>
  <all in="RB" out="WR" steps="3">
    <observe value="G" from="B" to="R"/>
    <observe value="R" to="W"/>
    <observe value="B" to="BW"/>
  </all>
</sequence>
<!-- expect
size 5x1
turns 5
grid
BWWWR
-->
