<all values="BWR" symmetry="()" in="BB
                                    BB" out="WR
                                             RW"/>
<!-- expect
size 2x2
grid
WR
RW
-->
