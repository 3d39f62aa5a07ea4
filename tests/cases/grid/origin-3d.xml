<!-- Booleans ignore letter case, and spaces in values are dropped. -->
<one values="B W R" origin="TRUE" in="W" out="R"/>
<!-- expect
size 3x1x2
turns 2
grid
BBB

BRB
-->
