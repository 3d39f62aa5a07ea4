<model size="14" description="Castle walls, towers and cottages, fitted together from voxel tiles">
  <!-- Each cell of this flat grid becomes one tile of 5x5x9 voxels. B is the rim, W the inside, R a fixed point. -->
  <sequence values="BWR">
    <prl in="***/*B*/***" out="***/*W*/***"/>
    <one in="WWWWW/WWWWW/WWWWW/WWWWW/WWWWW" out="*****/*****/**R**/*****/*****" steps="1"/>

    <!-- tilesets/ramparts.xml lists the tiles and which may stand side by side. The values name the tiles' colours
         in the order in which they first appear: air, grass, wood, leaves, plaster, roof and stone. -->
    <wfc tileset="ramparts" values="BgnEWrAL">
      <!-- No wall runs off the edge, and there is at least one keep. -->
      <rule in="B" out="lawn|tree"/>
      <rule in="W" out="lawn|tree|cottage|wall|gate|tower|keep"/>
      <rule in="R" out="keep"/>

      <!-- Weather some of the stones. -->
      <prl in="A" out="L" p="0.15" steps="1"/>
    </wfc>
  </sequence>
</model>
