<!-- A symbol listed twice in a set counts once. -->
<sequence values="BWRG">
  <union symbol="?" values="WW"/>
  <one in="BBB" out="BWR" symmetry="()" steps="1"/>
  <all in="?" out="G"/>
</sequence>
<!-- expect
size 3x1
turns 3
grid
BGR
-->
