<model size="25x25x7" retries="20" description="Walkways and stairs in the air, with exactly one way from the bottom to the top">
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

  <include file="blank.xml"/>

  <!-- A space in a pattern separates its layers, the top one first. -->
  <sequence values="BWFNGRSAY" symmetry="(xy)">
    <call name="need_blank" made="GR"/>
    <require test="min(width, height) >= 5 and depth >= 4" message="the grid must be at least 5x5x4"/>

    <!-- Landings lie four cells apart, on storeys that are three apart. -->
    <paint value="A" where="x % 4 == 0 and y % 4 == 0 and z % 3 == 0"/>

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

    <!-- From the near corner of the lowest storey to the far corner of the highest. -->
    <paint value="G" on="W" where="x + 4 >= width and y + 4 >= height and z == 0"/>
    <paint value="R" on="W" where="x == 0 and y == 0 and z + 3 >= depth"/>
    <require test="count('GR') == 2" message="stairs have cut off the start or the goal"/>
    <place type="start" on="G"/>
    <place type="goal" on="R"/>
    <path from="G" to="R" on="WFN" color="S" when="solution"/>
  </sequence>
</model>
