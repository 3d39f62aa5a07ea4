<!-- A walk goes round the wall. -->
<model size="5x3">
  <sequence values=".#o">
    <paint value="#" where="x == 2 and 2 > y"/>
    <paint value="o" where="distance(x + y == 0, '.') == 6"/>
  </sequence>
</model>
<!-- expect
grid
..#..
..#o.
....o
-->
