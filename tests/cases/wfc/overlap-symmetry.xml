<!-- Without symmetry the ramp runs one way only. Windows are 3x3 by default. -->
<sequence values="BW" origin="true">
  <wfc sample="ramp" values="abc" symmetry="()">
    <rule in="W" out="a"/>
  </wfc>
</sequence>
<!-- expect
size 6x3
turns 3
grid
abcabc
abcabc
abcabc
-->
