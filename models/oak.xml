<model size="91" description="A tree whose branches and roots find their way to the trunk by a field">
  <!-- z is sky, b soil and N wood. The origin, the middle cell, starts as the second value: grass. -->
  <sequence values="zgbNCTtYREye" origin="true">
    <!-- The trunk, with T at its top; the horizon; the soil. -->
    <one in="z/g" out="T/g" symmetry="()" steps="1"/>
    <one in="z/T" out="T/N" symmetry="()" steps="17"/>
    <all in="gz" out="*g" symmetry="(x)"/>
    <all in="g/z" out="*/b" symmetry="()"/>
    <all in="b/z" out="*/b" symmetry="()"/>
    <one in="N/g/b/b/b/b" out="*/N/N/N/N/N" symmetry="()"/>

    <!-- C is the space that the crown may fill: wider than it is high. -->
    <one in="zTz" out="CNC" symmetry="()"/>
    <prl steps="40">
      <rule in="Cz" out="*C" symmetry="(x)" p="0.7"/>
      <rule in="z/C" out="C/*" symmetry="()" p="0.24"/>
      <rule in="C/z" out="*/C" symmetry="()" p="0.06"/>
    </prl>

    <!-- Y is a bud, and R the end of a root. -->
    <one in="CCCCC/CCCCC/CCCCC/CCCCC/CCCCC" out="*****/*****/**Y**/*****/*****"/>
    <one in="bbb/bbb/bbb" out="***/*R*/***" steps="35"/>

    <!-- The tree is drawn backwards. A tip T starts somewhere, and walks until it meets wood. -->
    <union symbol="?" values="Cbt"/>
    <markov>
      <one in="TN" out="NN"/>
      <all in="Nt" out="*N"/>
      <!-- The field is each cell's distance to wood, and moves of T that shorten it are preferred.
           At temperature 0 the best move always wins; the higher it is, the more the tip wanders. -->
      <one in="T?" out="tT" temperature="0.7">
        <field for="T" to="N" on="?T" recompute="true"/>
      </one>
      <!-- Only when there is no tip does the next one start. A bud leaves a leaf, E, behind. -->
      <one symmetry="()">
        <rule in="Y/*" out="E/T"/>
        <rule in="R" out="T"/>
      </one>
    </markov>

    <!-- Thicken the trunk, and let leaves spread from the buds. -->
    <prl in="C" out="z"/>
    <prl in="zNz/zNz/zNz/zNz/zNz/zNz" out="NNN/NNN/NNN/NNN/NNN/NNN" symmetry="()" steps="1"/>
    <prl in="Ez" out="*E" p="0.6" steps="4"/>
    <prl in="z/E" out="*/y" symmetry="()"/>
    <prl in="E/z" out="e/*" symmetry="()"/>
    <prl in="EE" out="gg" symmetry="()" p="0.12" steps="1"/>
  </sequence>
</model>
