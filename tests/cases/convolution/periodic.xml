<!-- The edges wrap. -->
<sequence values="BWR">
  <one in="BBBB" out="WBBB" symmetry="()" steps="1"/>
  <convolution neighborhood="VonNeumann" in="B" out="R" values="W" sum="1" periodic="true"/>
</sequence>
<!-- expect
size 4x1
turns 3
grid
WRBR
-->
