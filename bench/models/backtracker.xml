<model description="A depth-first maze: one rewrite for each turn, and two nodes that read each other's changes">
  <markov values="#@+." origin="true">
    <one in="@##" out="++@"/>
    <one in="@++" out="..@"/>
  </markov>
</model>
