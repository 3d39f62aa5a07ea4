<!-- Each new W is as far as can be from those before it. -->
<sequence values="BW">
  <one in="BBBBBBBBB" out="WBBBBBBBB" symmetry="()" steps="1"/>
  <one in="B" out="W" steps="2">
    <field for="W" from="W" on="B" recompute="true"/>
  </one>
</sequence>
<!-- expect
size 9x1
turns 4
grid
WBBBWBBBW
-->
