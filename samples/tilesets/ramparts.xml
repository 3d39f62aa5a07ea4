<tileset>
  <tiles>
    <!-- Never placed. It comes first so that air is value 0, which 3D output leaves empty. -->
    <tile name="air"/>
    <tile name="lawn"/>
    <tile name="tree" weight="0.5"/>
    <tile name="cottage" weight="0.3"/>
    <!-- As drawn, a wall and a gate run along x, a tower joins +x to +y, and a keep joins -x, +x and +y. -->
    <tile name="wall" weight="3"/>
    <tile name="gate" weight="1"/>
    <tile name="tower" weight="0.2"/>
    <tile name="keep" weight="0.02"/>
  </tiles>
  <!-- "z wall" is the wall after a quarter turn. Each line also holds turned and mirrored. -->
  <neighbors>
    <neighbor left="tower" right="wall"/>
    <neighbor left="keep" right="wall"/>
    <neighbor left="wall" right="z keep"/>
    <neighbor left="wall" right="wall"/>
    <neighbor left="wall" right="gate"/>

    <neighbor left="lawn" right="lawn"/>
    <neighbor left="lawn" right="tree"/>
    <neighbor left="lawn" right="cottage"/>
    <neighbor left="lawn" right="z cottage"/>
    <neighbor left="lawn" right="z wall"/>
    <neighbor left="lawn" right="z gate"/>
    <neighbor left="lawn" right="tower"/>
    <neighbor left="z keep" right="lawn"/>
    <neighbor left="tree" right="tree"/>
    <neighbor left="tree" right="z wall"/>
    <neighbor left="cottage" right="z wall"/>
    <neighbor left="z cottage" right="z wall"/>
  </neighbors>
</tileset>
