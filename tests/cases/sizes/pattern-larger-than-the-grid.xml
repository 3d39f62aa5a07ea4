<sequence values="BW">
  <one in="BBBB" out="WWWW"/>
  <all in="B/B" out="W/W" symmetry="()"/>
  <prl><rule in="B B" out="W W"/><rule in="B/B/B" out="*/W/*"/></prl>
</sequence>
<!-- expect
size 3x1
warning 2:12 its pattern of 4x1 does not fit in the grid of 3x1
warning 3:12 its pattern of 1x2
warning 4:18 its pattern of 1x1x2
grid
BWB
-->
