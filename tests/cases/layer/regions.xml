<!-- Regions count from 1 in scan order. -->
<model size="8x1">
  <sequence values=".#o">
    <paint value="#" where="x == 1 or x == 4"/>
    <paint value="o" where="region('.') == 1 or region_size('.') == 3"/>
  </sequence>
</model>
<!-- expect
grid
o#..#ooo
-->
