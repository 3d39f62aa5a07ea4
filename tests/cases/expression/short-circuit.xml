<!-- What cannot matter is not worked out. -->
<model size="9x1">
  <param name="n" default="0"/>
  <sequence values=".#o" origin="true" symmetry="()">
    <one in="#" out="o" when="count('o') > 0 and 1 / count('o') > 0"/>
    <one in="#." out="##" steps="n == 0 ? 1 : 1 / n"/>
  </sequence>
</model>
<!-- expect
grid
....##...
-->
