<!-- Both are level beyond their ends. -->
<model size="6x1">
  <sequence values=".#o">
    <paint value="#" where="table(x - 2, 1, 0, 1)"/>
    <paint value="o" where="remap(x, 1, 7, 3, 9, 4, 7) > 7.5"/>
  </sequence>
</model>
<!-- expect
grid
##oo##
-->
