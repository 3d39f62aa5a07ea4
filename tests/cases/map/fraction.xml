<!-- Sizes and origins are rounded down. -->
<sequence values="BW">
  <one in="BBBBB" out="BBBWB" symmetry="()" steps="1"/>
  <map scale="1/2 1 1" values="DA">
    <rule in="W" out="A"/>
  </map>
</sequence>
<!-- expect
size 5x1
turns 3
grid
DA
-->
