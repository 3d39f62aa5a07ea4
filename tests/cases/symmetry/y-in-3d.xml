<!-- Where (y) puts a cell at three different distances along the axes. -->
<sequence values="BWR" origin="true">
  <all in="****/****/***B W***/****/****" out="****/****/***R ****/****/****" symmetry="(y)"/>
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
BBBBBBR
BBBBBBB
BBBBBBB
BBBBBBB
BBBBBBR
BBBBBBB
-->
