<!-- The node fails, but the cells that it rewrote stay so. -->
<sequence values="BWRG">
  <one in="BBB" out="BBG" symmetry="()" steps="1"/>
  <one in="RB" out="WR">
    <observe value="G" from="B" to="R"/>
    <observe value="R" to="W"/>
    <observe value="B" to="BW"/>
  </one>
</sequence>
<!-- expect
size 3x1
turns 2
grid
BBB
-->
