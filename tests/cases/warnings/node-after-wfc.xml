<!-- The run ends with the wfc. -->
<sequence values="BW" origin="true">
  <wfc tileset="blocks" values="ab">
    <rule in="W" out="a"/>
  </wfc>
  <one in="B" out="W"/>
</sequence>
<!-- expect
size 3x1
warning 6:3 this <one> is never reached: the run ends inside the <wfc> on line 3
grid
bab
-->
