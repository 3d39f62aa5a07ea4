<!-- The first child is not tried again. -->
<sequence values="BWR">
  <one in="W" out="R"/>
  <one in="B" out="W"/>
</sequence>
<!-- expect
size 2x1
turns 3
grid
WW
-->
