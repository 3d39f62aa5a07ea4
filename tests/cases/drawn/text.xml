<all values="BWR" symmetry="()" in="BBB/BBB" fout="hut.txt"/>
<!-- expect
size 3x2
grid
WWW
WBR
-->
