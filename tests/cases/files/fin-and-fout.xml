<!-- Each file numbers its own colours: white is the second of one, and the first of the other. -->
<sequence values="BWRG">
  <one in="BBB" out="WRG" symmetry="()" steps="1"/>
  <map scale="2 1 1" values="GRW" symmetry="()">
    <rule fin="three" fout="step" legend="WRG"/>
  </map>
</sequence>
<!-- expect
size 3x1
turns 3
grid
WRRWGG
-->
