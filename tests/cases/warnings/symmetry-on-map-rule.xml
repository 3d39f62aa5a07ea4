<!-- A map's rule takes the map's symmetry. -->
<sequence values="BW" origin="true">
  <map scale="1 1 1" values="DA" symmetry="()">
    <rule in="W" out="AA" symmetry="(x)"/>
  </map>
</sequence>
<!-- expect
size 3x1
warning 4:27 'symmetry' has no effect on this <rule>
turns 2
grid
DAA
-->
