<!-- Outside a map, both sides have one size. -->
<sequence values="BW">
  <one in="BB" out="W"/>
</sequence>
<!-- expect
size 4x4
error 3:21 the sides of a rule must have the same size, but the input is 2x1 and the output 1x1
-->
