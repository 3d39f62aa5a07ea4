<model size="29x29x10" description="Walkways and stairs in the air, with exactly one way from the bottom to the top">
  <param name="stairs" default="0.15" min="0.001" max="1" help="the chance of a flight of stairs, against that of a walkway"/>
  <param name="solution" default="false" help="draw the solution"/>

  <!-- As on a flat grid, a player moves from one open cell to the next. Here those are the ones that show. -->
  <color symbol="B" name="void" solid="true"/>
  <color symbol="W" value="F2E6D0" name="landing" solid="false"/>
  <color symbol="F" value="A9BCD9" name="walkway" solid="false"/>
  <color symbol="N" value="C8734B" name="stairs" solid="false"/>
  <color symbol="G" name="start" solid="false"/>
  <color symbol="R" name="goal" solid="false"/>
  <color symbol="S" value="FFC825" name="solution" solid="false"/>
  <color symbol="A" value="34457A" name="free landing" solid="false"/>
  <color symbol="Y" name="walker" solid="false"/>

  <!-- A space in a pattern separates its layers, the top one first. -->
  <sequence values="BAWFNGRSY" origin="true" symmetry="(xy)">
    <require test="min(width, height) >= 9 and depth >= 7" message="the grid must be at least 9x9x7"/>

    <!-- Landings lie four cells apart, on storeys that are three apart. -->
    <all>
      <rule in="ABBBB" out="****A"/>
      <rule in="A B B B" out="* * * A" symmetry="(z)"/>
    </all>

    <!-- Walk from landing to landing, and when stuck go on from any earlier one. -->
    <one in="A" out="Y" steps="1"/>
    <markov>
      <one>
        <rule in="YBBBA" out="WFFFY"/>
        <rule in="*BBBA *BBB* *BBB* YBBB*" out="***NY **NN* *NN** WN***" weight="stairs"/>
        <rule in="*BBBY *BBB* *BBB* ABBB*" out="***NW **NN* *NN** YN***" weight="stairs"/>
      </one>
      <one in="Y" out="W"/>
      <one in="WBBBA" out="*FFFY"/>
      <one>
        <rule in="*BBBA *BBB* *BBB* WBBB*" out="***NY **NN* *NN** *N***"/>
        <rule in="*BBBW *BBB* *BBB* ABBB*" out="***N* **NN* *NN** YN***"/>
      </one>
    </markov>
    <!-- Stairs can pass a landing on all sides, and leave no way to it. -->
    <prl in="A" out="B"/>

    <!-- The start and the goal slide to opposite corners. -->
    <one in="W" out="G" steps="1"/>
    <one symmetry="()">
      <rule in="G***W" out="W***G"/>
      <rule in="G/*/*/*/W" out="W/*/*/*/G"/>
      <rule in="G * * W" out="W * * G"/>
    </one>
    <one in="W" out="R" steps="1"/>
    <one symmetry="()">
      <rule in="W***R" out="R***W"/>
      <rule in="W/*/*/*/R" out="R/*/*/*/W"/>
      <rule in="W * * R" out="R * * W"/>
    </one>
    <place type="start" on="G"/>
    <place type="goal" on="R"/>
    <path from="G" to="R" on="WFN" color="S" when="solution"/>
  </sequence>
</model>
