<!-- Where (x) puts a cell at three different distances along the axes. -->
<sequence values="BWR" origin="true">
  <all in="****/****/***B W***/****/****" out="****/****/***R ****/****/****" symmetry="(x)"/>
</sequence>
<!-- expect
size 7x7x3
turns 2
grid
BBBBBBB
BBBBBBB
BBBBBBB
BBBBBBB
BBBBBBB
BBBBBBB
BBBBBBB

BBBBBBB
BBBBBBB
BBBBBBB
BBBWBBB
BBBBBBB
BBBBBBB
BBBBBBB

BBBBBBB
BBBBBBB
BBBBBBB
BBBBBBB
BBBBBBB
RBBBBBR
BBBBBBB
-->
