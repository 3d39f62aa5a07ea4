<!-- Each new cell has the number of the old one under it. -->
<model size="3x1">
  <sequence values=".#o">
    <layer name="old" expr="x"/>
    <map scale="2 2 1" values=".#">
      <paint value="#" where="old == 1"/>
    </map>
  </sequence>
</model>
<!-- expect
grid
..##..
..##..
-->
