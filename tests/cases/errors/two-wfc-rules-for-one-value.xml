<!-- Each value has one rule. -->
<sequence values="B">
  <wfc tileset="blocks" values="ab">
    <rule in="B" out="a"/>
    <rule in="B" out="b"/>
  </wfc>
</sequence>
<!-- expect
size 4x4
error 5:15 there is already a rule for 'B
-->
