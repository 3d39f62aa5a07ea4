<!-- A union holds throughout its grid, even before its own line. -->
<sequence values="BWRG">
  <one in="BBBB" out="BWRB" symmetry="()" steps="1"/>
  <all in="?" out="G"/>
  <markov>
    <union symbol="?" values="WR"/>
    <one in="?" out="B"/>
  </markov>
</sequence>
<!-- expect
size 4x1
turns 3
grid
BGGB
-->
