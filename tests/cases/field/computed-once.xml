<!-- Without recompute, the distances are those of the first call. -->
<sequence values="BW">
  <one in="BBBBBBBBB" out="WBBBBBBBB" symmetry="()" steps="1"/>
  <one in="B" out="W" steps="2">
    <field for="W" from="W" on="B"/>
  </one>
</sequence>
<!-- expect
size 9x1
turns 4
grid
WBBBBBBWW
-->
