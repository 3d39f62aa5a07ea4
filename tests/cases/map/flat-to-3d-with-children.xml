<!-- The children's rules get the variants of a 3D grid. -->
<sequence values="BW" origin="true">
  <map scale="1 1 3" values="DAK">
    <rule in="W" out="A"/>
    <all in="AD" out="*K"/>
  </map>
</sequence>
<!-- expect
size 3x1
turns 3
grid
KAK

DKD

DDD
-->
