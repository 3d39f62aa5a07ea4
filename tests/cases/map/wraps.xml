<!-- Both sides of a rule wrap round the edges. -->
<sequence values="BWR">
  <one in="BBB" out="RBW" symmetry="()" steps="1"/>
  <map scale="1 1 1" values="DAK" symmetry="()">
    <rule in="WR" out="AK"/>
  </map>
</sequence>
<!-- expect
size 3x1
turns 3
grid
KDA
-->
