<!-- A comparison does not hide it. -->
<model size="4x2">
  <sequence values=".#o">
    <paint value="#" where="1 / (x + y - 4) > 0"/>
  </sequence>
</model>
<!-- expect
fault 4 no finite result at x=3, y=1, z=0
-->
