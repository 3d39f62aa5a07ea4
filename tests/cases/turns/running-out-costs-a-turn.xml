<!-- Three rewrites, and one turn that finds nothing. -->
<one values="BW" in="B" out="W"/>
<!-- expect
size 3x1
turns 4
grid
WWW
-->
