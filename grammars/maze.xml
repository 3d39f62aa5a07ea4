<!-- The classic maze algorithms. Rooms lie two cells apart with a wall between them, as lay_rooms leaves them, and each
     algorithm opens just enough walls to join them all. A pattern that ends in a room is in step with that lattice. -->
<grammar>
  <include file="regions.xml"/>

  <define name="lay_rooms" help="Puts a room on every second cell of every second row, inside a border.">
    <param name="wall" type="text" help="the value that fills the grid"/>
    <param name="room" type="text" help="the value of the rooms"/>
    <paint value="{room}" on="{wall}" where="x % 2 == 1 and y % 2 == 1 and width - 1 > x and height - 1 > y"/>
  </define>

  <define name="backtracker" help="Walks at random, and steps back when it is stuck: long, winding passages.">
    <param name="room" type="text" help="the value of the rooms that are to be joined"/>
    <param name="wall" type="text" help="the value between them"/>
    <param name="floor" type="text" help="what the rooms and the opened walls become"/>
    <param name="mark" type="text" help="a spare value, for the walker"/>
    <param name="mark2" type="text" help="a spare value, for the way back"/>
    <markov symmetry="(xyz)">
      <one in="{mark}{wall}{room}" out="{mark2}{mark2}{mark}"/>
      <one in="{mark}{mark2}{mark2}" out="{floor}{floor}{mark}"/>
      <one in="{mark}" out="{floor}"/>
      <one in="{floor}{wall}{room}" out="*{floor}{mark}"/>
      <one in="{room}" out="{mark}"/>
    </markov>
  </define>

  <define name="prim" help="Opens a random wall at the rim of the maze: short dead ends that fan out from one place.">
    <param name="room" type="text" help="the value of the rooms that are to be joined"/>
    <param name="wall" type="text" help="the value between them"/>
    <param name="floor" type="text" help="what the rooms and the opened walls become"/>
    <markov symmetry="(xyz)">
      <one in="{floor}{wall}{room}" out="*{floor}{floor}"/>
      <one in="{room}" out="{floor}"/>
    </markov>
  </define>

  <define name="kruskal" help="Opens walls in random order, unless their sides are joined already: short dead ends.">
    <param name="room" type="text" help="the value of the rooms that are to be joined"/>
    <param name="wall" type="text" help="the value between them"/>
    <param name="floor" type="text" help="what the rooms and the opened walls become"/>
    <param name="mark" type="text" help="a spare value, for one side of a wall"/>
    <param name="mark2" type="text" help="a spare value, for its other side"/>
    <param name="mark3" type="text" help="a spare value, for the wall in question"/>
    <repeat symmetry="(xyz)">
      <!-- From here on, room stands for a wall that has not been decided. -->
      <prl steps="1">
        <rule in="{room}" out="{floor}"/>
        <rule in="{room}{wall}{room}" out="*{room}*"/>
        <rule in="{floor}{wall}{room}" out="*{room}*"/>
      </prl>
      <markov>
        <!-- If the floods from the two sides meet, one swallows the other, and the wall stays. -->
        <call name="flood_fill" from="{mark}" on="{mark2}"/>
        <one in="{mark}{mark3}{mark}" out="*{wall}*"/>
        <!-- Only the smaller flood spreads, to save time. If it runs dry, the wall opens. -->
        <call name="flood_fill" from="{mark}" on="{floor}" when="count('{mark2}') >= count('{mark}') and count('{mark3}')"/>
        <call name="flood_fill" from="{mark2}" on="{floor}" when="count('{mark}') > count('{mark2}') and count('{mark3}')"/>
        <all>
          <rule in="{mark}" out="{floor}"/>
          <rule in="{mark2}" out="{floor}"/>
          <rule in="{mark3}" out="{floor}"/>
        </all>
        <one in="{floor}{room}{floor}" out="{mark}{mark3}{mark2}"/>
      </markov>
    </repeat>
  </define>

  <define name="wilson" help="Adds random walks with their loops erased: every possible maze is equally likely.">
    <param name="room" type="text" help="the value of the rooms that are to be joined"/>
    <param name="wall" type="text" help="the value between them"/>
    <param name="floor" type="text" help="what the rooms and the opened walls become"/>
    <param name="mark" type="text" help="a spare value, for the walker"/>
    <param name="mark2" type="text" help="a spare value, for its trail"/>
    <param name="mark3" type="text" help="a spare value, for the eraser"/>
    <markov symmetry="(xyz)">
      <one>
        <rule in="{mark3}{mark2}{mark2}" out="{room}{wall}{mark3}"/>
        <rule in="{mark3}{mark2}{mark}" out="{room}{wall}*"/>
      </one>
      <!-- The walker steps on, back, into its own trail, or into the maze, which the trail then joins. -->
      <one>
        <rule in="{mark}{wall}{room}" out="{mark2}{mark2}{mark}"/>
        <rule in="{mark}{mark2}{mark2}" out="{room}{wall}{mark}"/>
        <rule in="{mark}{wall}{mark2}" out="{mark3}*{mark}"/>
        <rule in="{mark}{wall}{floor}" out="{floor}{floor}*"/>
      </one>
      <call name="flood_fill" from="{floor}" on="{mark2}"/>
      <one in="{floor}{wall}{room}" out="**{mark}"/>
      <one in="{room}" out="{floor}"/>
    </markov>
  </define>

  <define name="hunt_and_kill" help="Walks until it is stuck, then goes on from the topmost place that it can: long passages.">
    <param name="room" type="text" help="the value of the rooms that are to be joined"/>
    <param name="wall" type="text" help="the value between them"/>
    <param name="floor" type="text" help="what the rooms and the opened walls become"/>
    <param name="mark" type="text" help="a spare value, for the walker"/>
    <param name="mark2" type="text" help="a spare value, for the bottom row"/>
    <repeat symmetry="(xyz)">
      <!-- The hunt keeps as far as it can from the bottom row: the one with no cell below it. -->
      <prl in="{wall}" out="{mark2}"/>
      <prl in="{mark2}/*" out="{wall}/*" symmetry="()"/>
      <markov>
        <one in="{mark}{wall}{room}" out="{floor}{floor}{mark}"/>
        <one in="{mark}" out="{floor}"/>
        <one in="{floor}{wall}{room}" out="*{floor}{mark}">
          <field for="{mark}" from="{mark2}" on="*"/>
        </one>
        <one in="{room}" out="{mark}"/>
      </markov>
      <prl in="{mark2}" out="{wall}"/>
    </repeat>
  </define>

  <define name="prim_and_kill" help="Walks until it is stuck, then goes on from a random place: long passages, many forks.">
    <param name="room" type="text" help="the value of the rooms that are to be joined"/>
    <param name="wall" type="text" help="the value between them"/>
    <param name="floor" type="text" help="what the rooms and the opened walls become"/>
    <param name="mark" type="text" help="a spare value, for the walker"/>
    <markov symmetry="(xyz)">
      <one in="{mark}{wall}{room}" out="{floor}{floor}{mark}"/>
      <one in="{mark}" out="{floor}"/>
      <one in="{floor}{wall}{room}" out="*{floor}{mark}"/>
      <one in="{room}" out="{mark}"/>
    </markov>
  </define>

  <define name="division" help="Splits one hall again and again, by walls with one door each: long, straight walls.">
    <param name="room" type="text" help="the value of the rooms that are to be joined"/>
    <param name="wall" type="text" help="the value between them"/>
    <param name="floor" type="text" help="what the rooms and the opened walls become"/>
    <param name="mark" type="text" help="a spare value, for the new wall"/>
    <param name="mark2" type="text" help="a spare value, for its rival"/>
    <repeat symmetry="(xy)">
      <!-- This leaves only the pillars at the corners of the rooms. -->
      <prl in="{room}{wall}{room}" out="*{floor}*"/>
      <prl in="{room}" out="{floor}"/>
      <markov>
        <!-- Two walls cross at a free pillar, and run on for as long as they meet free ones. -->
        <all>
          <rule in="*{floor}*/{mark}{wall}{floor}/*{floor}*" out="***/**{mark}/***"/>
          <rule in="*{floor}*/{mark2}{wall}{floor}/*{floor}*" out="***/**{mark2}/***"/>
        </all>
        <!-- The shorter one stays, so that halls do not get narrow. -->
        <all when="count('{mark}') > count('{mark2}') and count('{mark2}') > 0">
          <rule in="{mark}" out="{floor}"/>
          <rule in="{mark2}" out="{mark}"/>
        </all>
        <all in="{mark2}" out="{floor}"/>
        <!-- It sets in random order, and its last piece is the door. -->
        <one in="{mark}" out="{wall}" when="count('{mark}') > 1"/>
        <one in="{mark}" out="{floor}"/>
        <one in="*{floor}*/{floor}{wall}{floor}/*{floor}*" out="*{mark2}*/{mark}*{mark}/*{mark2}*"/>
      </markov>
    </repeat>
  </define>
</grammar>
