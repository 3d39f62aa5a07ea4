<!-- The walker goes round the wall. -->
<sequence values="BWRG">
  <one in="BBB/BBB/BBB" out="RWG/BWB/BBB" symmetry="()" steps="1"/>
  <one in="RB" out="BR" search="true">
    <observe value="G" from="B" to="R"/>
    <observe value="R" to="B"/>
  </one>
</sequence>
<!-- expect
size 3x3
turns 8
grid
BWR
BWB
BBB
-->
