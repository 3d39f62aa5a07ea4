<all values="BW" in="BBB/BBB" fout="hut.txt"/>
<!-- expect
error 1:37 hut.txt, line 2: no value has the symbol 'R'
-->
