<!-- Both walkers leap at once, and the cells under the wildcards stay. -->
<sequence values="BWRG">
  <one in="BBB/BBB" out="RWG/RWG" symmetry="()" steps="1"/>
  <all in="R*B" out="B*R" search="true" symmetry="()">
    <observe value="G" from="B" to="R"/>
    <observe value="R" to="B"/>
  </all>
</sequence>
<!-- expect
size 3x2
turns 3
grid
BWR
BWR
-->
