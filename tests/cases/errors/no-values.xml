<!-- The root declares the grid. -->
<one in="B" out="W"/>
<!-- expect
size 4x4
error 2:1 <one> needs 'values': the grid's symbols, such as "BW"
-->
