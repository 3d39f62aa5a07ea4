<!-- The draws pick among all matches of all rules. -->
<sequence values="BWR" origin="true">
  <one steps="12">
    <rule in="WB" out="WW"/>
    <rule in="WBB" out="WRW"/>
  </one>
</sequence>
<!-- expect
size 9x4
seed 42
turns 13
grid
BBBBWWWBB
BBBBRBRBB
BWRWWRWRW
BBBWWWRWW
-->
