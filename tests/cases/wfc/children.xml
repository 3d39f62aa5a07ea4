<!-- Children run on the result. -->
<sequence values="BW" origin="true">
  <wfc sample="checker" n="2" values="XOR">
    <rule in="W" out="X"/>
    <all in="O" out="R"/>
  </wfc>
</sequence>
<!-- expect
size 4x2
turns 4
grid
RXRX
XRXR
-->
