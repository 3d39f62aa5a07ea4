<!-- A full stop is a symbol, and text between elements is ignored. -->
<sequence values=".#">some words<all in="." out="#"/>and more</sequence>
<!-- expect
size 2x1
turns 2
grid
##
-->
