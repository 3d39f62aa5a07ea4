<all values="BWR" symmetry="()" file="halves.txt"/>
<!-- expect
size 2x1
grid
WR
-->
