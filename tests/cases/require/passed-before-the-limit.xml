<model size="2x1" steps="3">
  <sequence values="BW">
    <require test="width == 2"/>
    <markov><prl in="B" out="W"/><prl in="W" out="B"/></markov>
    <require test="false" when="false"/>
  </sequence>
</model>
<!-- expect
status limit
grid
WW
-->
