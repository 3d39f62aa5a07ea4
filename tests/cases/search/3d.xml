<!-- The search reads every layer. -->
<sequence values="BWRG">
  <one in="BBB BBB" out="BBB RWG" symmetry="()" steps="1"/>
  <one in="RB" out="BR" search="true">
    <observe value="G" from="B" to="R"/>
    <observe value="R" to="B"/>
  </one>
</sequence>
<!-- expect
size 3x1x2
turns 6
grid
BWR

BBB
-->
