<model description="A cellular automaton from noise: each turn visits every cell">
  <sequence values=".#">
    <prl in="." out="#" p="0.35" steps="1"/>
    <convolution neighborhood="Moore" periodic="true" steps="200">
      <rule in="." out="#" values="#" sum="3"/>
      <rule in="#" out="." values="#" sum="0..1,4..8"/>
    </convolution>
  </sequence>
</model>
