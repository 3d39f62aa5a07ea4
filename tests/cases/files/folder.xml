<!-- The folder is that of the element that declares the grid, and is not inherited. -->
<sequence values="BWR" folder="shelf">
  <one in="BBB" fout="pair" legend="WR" symmetry="()"/>
  <map scale="2 1 1" values="DAK" symmetry="()">
    <rule in="R" fout="pair" legend="AK"/>
  </map>
</sequence>
<!-- expect
size 3x1
turns 3
grid
DDDDAK
-->
