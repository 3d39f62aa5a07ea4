<!-- One fixed cell decides the whole board, so there is no observation. -->
<sequence values="BW" origin="true">
  <wfc sample="checker" n="2" values="XO">
    <rule in="W" out="X"/>
  </wfc>
</sequence>
<!-- expect
size 4x2
turns 3
grid
OXOX
XOXO
-->
