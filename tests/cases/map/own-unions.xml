<!-- The rules read the old unions, and the children the new. -->
<sequence values="BW" origin="true">
  <union symbol="?" values="W"/>
  <map scale="1 1 1" values="DAK">
    <union symbol="?" values="D"/>
    <rule in="?" out="A"/>
    <all in="?" out="K"/>
  </map>
</sequence>
<!-- expect
size 3x1
turns 3
grid
KAK
-->
