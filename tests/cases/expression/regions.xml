<!-- Cells that touch only by a corner are apart. -->
<sequence values=".#o" origin="true">
  <union symbol="?" values="#o"/>
  <all in="#*/*." out="**/*o"/>
  <log message="{regions('?')} {regions('.')} {regions('.#')} {count('?')} {count('*')}"/>
</sequence>
<!-- expect
size 3x3
log 5 4 1 5 9
grid
o.o
.#.
o.o
-->
