<!-- Only one rule with a weight applies at a place, and a rule without one applies as well. -->
<map values="BWR" scale="2 1 1" symmetry="()">
  <rule in="B" out="W*" weight="0.5"/>
  <rule in="B" out="R*" weight="0"/>
  <rule in="B" out="*R"/>
</map>
<!-- expect
size 2x1
grid
WRWR
-->
