<all values="éñ" in="é" out="n&#x303;"/>
<!-- expect
size 2x1
grid
ññ
-->
