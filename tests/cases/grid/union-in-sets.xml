<!-- Unions may stand in on, to and from. -->
<sequence values="BWRGUY">
  <union symbol="?" values="BG"/>
  <union symbol="!" values="W"/>
  <union symbol="+" values="R"/>
  <one in="BBBBBB" out="RBGBGW" symmetry="()" steps="1"/>
  <path from="+" to="!" on="?" color="U"/>
</sequence>
<!-- expect
size 6x1
turns 3
grid
RUUUUW
-->
