<model size="41x29" description="Rooms behind doors, joined by corridors, with pools and moss">
  <color symbol="B" value="232338" name="wall" solid="true"/>
  <color symbol="F" value="D9BF90" name="floor"/>
  <color symbol="N" value="8C5432" name="door"/>
  <color symbol="U" value="3A88D0" name="water" solid="true"/>
  <color symbol="E" value="529E45" name="grass"/>
  <color symbol="G" name="start"/>
  <color symbol="R" name="goal"/>
  <!-- While it is dug, A is a free spot, S a room that has not been reached, and W a corridor. -->
  <sequence values="BASWFNUEGR" origin="true">
    <!-- Spots lie two cells apart, which leaves room for a wall between any two things. -->
    <all in="ABB*" out="**A*"/>
    <one in="ABABABA/BBBBBBB/ABABABA/BBBBBBB/ABABABA/BBBBBBB/ABABABA"
         out="SSSSSSS/SSSSSSS/SSSSSSS/SSSSSSS/SSSSSSS/SSSSSSS/SSSSSSS" steps="3"/>
    <one in="ABABABA/BBBBBBB/ABABABA/BBBBBBB/ABABABA" out="SSSSSSS/SSSSSSS/SSSSSSS/SSSSSSS/SSSSSSS" steps="7"/>
    <one in="A" out="W" steps="1"/>

    <!-- Grow one tree over the spots and the rooms. A room is flooded at once, so that it is entered only once. -->
    <markov>
      <all in="FS" out="*F"/>
      <one>
        <rule in="WBA" out="*WW"/>
        <rule in="FBA/FBB" out="*NW/***"/>
        <rule in="WBS/BBS" out="*NF/***"/>
        <rule in="FBS/FBS" out="*NF/***"/>
      </one>
    </markov>

    <!-- Fill in the corridors that lead nowhere, and their doors. -->
    <union symbol="?" values="WN"/>
    <all in="*B*/B?B" out="***/*B*"/>

    <!-- A pool keeps a cell away from the walls, so that there is always a way round it. -->
    <one in="FFFFF/FFFFF/FFFFF/FFFFF/FFFFF" out="*****/*UUU*/*UUU*/*UU**/*****" steps="3"/>
    <one in="FFF/FFF/FFF" out="***/*G*/***" steps="1"/>
    <one in="FFF/FFF/FFF" out="***/*R*/***" steps="1"/>
    <one in="UF" out="*E" steps="3"/>
    <one in="EF" out="*E" steps="40"/>
    <prl in="W" out="F"/>
  </sequence>
</model>
