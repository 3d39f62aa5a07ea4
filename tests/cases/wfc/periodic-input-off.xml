<!-- On this grid only the window at the corner is taken. It has no partner beside it, so it is unconstrained. -->
<sequence values="B">
  <wfc sample="checker" n="2" values="XO" periodicInput="false" symmetry="()"/>
</sequence>
<!-- expect
size 2x2
turns 3
grid
XX
XX
-->
