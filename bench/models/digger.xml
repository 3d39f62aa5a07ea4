<model size="41" description="A walled maze with exactly one way from the entrance to the exit">
  <color symbol="I" name="wall" solid="true"/>
  <color symbol="W" name="floor"/>
  <color symbol="G" name="start"/>
  <color symbol="R" name="goal"/>
  <!-- B is rock that may be dug, and Y the digger. -->
  <sequence values="IBWAYGRK">
    <!-- A pattern never hangs over the edge, so this turns all but the outer wall into rock. -->
    <prl in="***/*I*/***" out="***/*B*/***"/>

    <!-- Without symmetry a corner pattern fits one corner only. K is the exit until it is connected. -->
    <prl symmetry="()">
      <rule in="II/IB" out="*G/*Y"/>
      <rule in="BI/II" out="**/K*"/>
    </prl>

    <!-- A markov always runs the first of its children that can do something. -->
    <markov>
      <!-- Dig two cells at a time, which leaves a wall between neighbouring passages. -->
      <one in="YBB" out="AWY"/>
      <!-- Stuck: give up here, and start again from any earlier stop, A, that has rock beside it. -->
      <one in="Y" out="A"/>
      <one in="ABB" out="AWY"/>
    </markov>
    <prl in="A" out="W"/>

    <!-- On a grid of even size the exit lies a little off the passages, and needs a tunnel. -->
    <markov>
      <one in="KW" out="RW"/>
      <path from="K" to="W" on="B" color="W"/>
    </markov>
    <prl in="B" out="I"/>
  </sequence>
</model>
