<!-- A condition is not asked of the new grid, and what follows a conditional map can be reached. -->
<model size="9x1">
  <sequence values=".#o" origin="true" symmetry="()">
    <map scale="1/3 1 1" values="ab" when="count('o') > 0"/>
    <map scale="1/3 1 1" values="ab" when="width == 9">
      <rule in="#" out="b"/>
      <one in="ba" out="bb"/>
    </map>
  </sequence>
</model>
<!-- expect
grid
abb
-->
