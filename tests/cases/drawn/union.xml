<all values="BWR" origin="true" symmetry="()" fin="either.txt" out="*R">
  <union symbol="?" values="WR"/>
</all>
<!-- expect
size 5x1
grid
BBWRR
-->
