<all values="BWR" symmetry="()" in="B
  B" out="W
  R"/>
<!-- expect
size 1x1x2
grid
R

W
-->
