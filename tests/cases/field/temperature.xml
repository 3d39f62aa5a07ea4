<!-- A warm walker strays. -->
<sequence values="BWRG">
  <one in="B" out="W" steps="1"/>
  <one in="B" out="R" steps="1"/>
  <one in="RB" out="GR" temperature="3" steps="14">
    <field for="R" to="W" on="BR"/>
  </one>
</sequence>
<!-- expect
size 11x5
seed 5
turns 17
grid
GGBBBBBBBBB
GGGGGBBWBBB
GGGGGBBBBBB
BGGBBBBBBBB
BRBBBBBBBBB
-->
