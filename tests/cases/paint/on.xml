<!-- Other values are left alone. -->
<model size="5x1">
  <sequence values=".#o">
    <paint value="#" where="x % 2"/>
    <paint value="o" on="."/>
  </sequence>
</model>
<!-- expect
grid
o#o#o
-->
