<model size="9" steps="5">
  <define name="full"><sequence><require test="count('B') == 0"/></sequence></define>
  <markov values="BW">
    <one in="B" out="W"/>
    <repeat times="2"><call name="full"/></repeat>
  </markov>
</model>
<!-- expect
failure 2 the limit of 5 turns stopped the run before it had checked
-->
