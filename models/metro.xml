<model size="90x60" description="A transit map whose lines are shortest paths round the parks">
  <color symbol="y" value="CFE8B8"/>
  <!-- W is paper and y park. S and E are the two ends of the line being planned, and T is its track. -->
  <sequence values="WyPSETIZRUOgm">
    <union symbol="=" values="RUOgm"/>
    <union symbol="." values="Wy="/>

    <one in="W" out="y" steps="10"/>
    <convolution neighborhood="Moore" in="W" out="y" values="y" sum="1..8" steps="2"/>
    <convolution neighborhood="VonNeumann" in="W" out="y" values="y" sum="1..4" steps="2"/>

    <!-- Ten termini, P. A field "from" something favours the cells that are far from it, which spreads them out. -->
    <one in="WWWWW/WWWWW/WWWWW/WWWWW/WWWWW" out="*****/*****/**P**/*****/*****" steps="1"/>
    <one in="WWWWW/WWWWW/WWWWW/WWWWW/WWWWW" out="*****/*****/**P**/*****/*****" steps="9" temperature="1">
      <field for="P" from="P" on="." recompute="true"/>
    </one>

    <!-- Read from the bottom up: a child runs only when all those above it have nothing to do. -->
    <markov>
      <!-- A path succeeds for as long as its ends exist, so they are taken away as soon as it is drawn. -->
      <all>
        <rule in="ST" out="I*"/>
        <rule in="ET" out="I*"/>
        <rule in="S*/*T" out="I*/**"/>
        <rule in="E*/*T" out="I*/**"/>
      </all>

      <!-- Each of these runs once, so each new track gets the next colour. -->
      <all in="T" out="R" steps="1"/>
      <all in="T" out="U" steps="1"/>
      <all in="T" out="O" steps="1"/>
      <all in="T" out="g" steps="1"/>
      <all in="T" out="m" steps="1"/>

      <!-- "edges" allows diagonal moves, and "inertia" keeps the bends few. -->
      <path from="S" to="E" on="W=" color="T" edges="true" inertia="true"/>

      <!-- Take any terminus and the one farthest from it. Without an S, the essential field fails its node. -->
      <one in="P" out="E">
        <field for="E" from="S" on=".PI" recompute="true" essential="true"/>
      </one>
      <one in="P" out="S"/>
    </markov>

    <!-- Stations: at the ends, and wherever there is no other close by. -->
    <all in="***/*I*/***" out="III/IZI/III" steps="1"/>
    <one in="........./........./........./........./....=..../........./........./........./........."
         out="*********/*********/*********/****I****/***IZI***/****I****/*********/*********/*********"/>
  </sequence>
</model>
