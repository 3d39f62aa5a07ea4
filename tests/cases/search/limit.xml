<!-- All twenty attempts give up, and the node goes on unguided. -->
<sequence values="BWRG">
  <one in="BBBBBBB/BBBBBBB" out="RBBBBBB/BBBBBBG" symmetry="()" steps="1"/>
  <one in="RB" out="BR" search="true" limit="2" steps="5">
    <observe value="G" from="B" to="R"/>
    <observe value="R" to="B"/>
  </one>
</sequence>
<!-- expect
size 7x2
seed 9
turns 7
grid
BBBRBBB
BBBBBBB
-->
