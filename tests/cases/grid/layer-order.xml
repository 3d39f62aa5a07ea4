<!-- The last layer of a pattern is the lowest. -->
<sequence values="BWR">
  <one in="BB/BB BB/BB" out="WW/WB RR/BR" symmetry="()" steps="1"/>
</sequence>
<!-- expect
size 2x2x2
turns 2
grid
RR
BR

WW
WB
-->
