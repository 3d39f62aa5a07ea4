<all values="BWR" symmetry="()" in="BB BB" fout="floors.txt" steps="1"/>
<!-- expect
size 2x1x2
grid
WB

RW
-->
