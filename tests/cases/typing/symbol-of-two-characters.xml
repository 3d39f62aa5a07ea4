<all values="B❤️" in="B" out="❤"/>
<!-- expect
size 1x1
warning 1:16 counts as a value and a cell of its own
grid
❤
-->
