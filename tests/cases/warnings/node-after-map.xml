<!-- The run ends with the map. -->
<sequence values="BW">
  <map scale="1 1 1" values="DA">
    <rule in="B" out="A"/>
  </map>
  <one in="B" out="W"/>
</sequence>
<!-- expect
size 2x1
warning 6:3 this <one> is never reached: the run ends inside the <map> on line 3
turns 2
grid
AA
-->
