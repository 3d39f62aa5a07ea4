<all values="BWR" symmetry="()" in="BBB/BBB/BBB" fout="hut.csv"/>
<!-- expect
size 3x3
grid
WWW
WBR
RBB
-->
