<!-- The walker takes the only series of moves that ends on G. -->
<sequence values="BWRG">
  <one in="BBBBBBB" out="BBRBBBG" symmetry="()" steps="1"/>
  <one in="RB" out="WR">
    <observe value="G" from="B" to="R"/>
    <observe value="R" to="W"/>
    <observe value="B" to="BW"/>
  </one>
</sequence>
<!-- expect
size 7x1
turns 6
grid
BBWWWWR
-->
