<!-- The outer markov waits until the inner one has run out. -->
<markov values="BWRG">
  <all in="WWW" out="RRR"/>
  <all in="W" out="G"/>
  <markov>
    <one in="B" out="W"/>
  </markov>
</markov>
<!-- expect
size 3x1
turns 6
grid
RRR
-->
