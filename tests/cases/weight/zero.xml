<!-- A weight of 0 turns a rule off, guided or not. -->
<model size="9x1">
  <sequence values=".#o" origin="true" symmetry="()">
    <one in="." out="o" weight="0"/>
    <all in="." out="o" weight="count('o')"/>
    <one in="." out="o" weight="0"><field for="o" to="#" on="."/></one>
    <all>
      <rule in="." out="o" weight="0"/>
      <rule in="#." out="##"/>
    </all>
  </sequence>
</model>
<!-- expect
grid
....#####
-->
