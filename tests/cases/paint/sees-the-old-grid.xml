<!-- The grid is longer than a row of the evaluator, and the mark still moves by one cell. -->
<model size="260x1">
  <sequence values=".#o">
    <paint value="#" where="x == 255"/>
    <paint value="#" where="at('#', x - 1, y)"/>
  </sequence>
</model>
<!-- expect
grid
...............................................................................................................................................................................................................................................................##...
-->
