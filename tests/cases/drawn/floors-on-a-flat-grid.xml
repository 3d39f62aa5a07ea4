<all values="BWR" in="BB" fout="floors.txt"/>
<!-- expect
error 1:33 an empty line starts a new floor
-->
