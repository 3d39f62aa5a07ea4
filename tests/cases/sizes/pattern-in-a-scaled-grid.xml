<sequence values="B">
  <map scale="3 1 1" values="BW">
    <one in="BBB" out="WBW"/>
    <one in="BBBB" out="WWWW"/>
  </map>
</sequence>
<!-- expect
size 1x1
warning 4:14 does not fit in the grid of 3x1
grid
WBW
-->
