<!-- Each match stamps its output, and the children go on in the new grid. -->
<sequence values="BW" origin="true">
  <map scale="2 2 1" values="DAK" symmetry="()">
    <rule in="W" out="AA/AD"/>
    <all in="D" out="K"/>
  </map>
</sequence>
<!-- expect
size 3x1
turns 3
grid
KKAAKK
KKAKKK
-->
