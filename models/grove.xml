<model size="44x44x16" description="A wooded hillside in 3D, with trees read from voxel files">
  <!-- In 3D a space separates the layers of a pattern, the top one first. "(xy)" turns rules about the vertical
       only. Value 0 is empty space. -->
  <sequence values="BgNUFAneKWy" symmetry="(xy)">
    <!-- Mark every cell that has one below it. What is left is the floor. -->
    <prl in="B *" out="A *"/>
    <prl in="B" out="g"/>
    <prl in="A" out="B"/>

    <!-- A pond with a sandy shore. -->
    <one in="g" out="U" steps="1"/>
    <one in="Ug" out="*U" steps="220"/>
    <convolution neighborhood="Moore" in="g" out="U" values="U" sum="4..8" steps="3"/>
    <all in="Ug" out="*F"/>

    <!-- A hill: one layer of earth that spreads over the grass, then smaller ones wherever there is room on top. -->
    <one in="B g" out="N N" steps="2"/>
    <one in="NB *g" out="*N *N" steps="900"/>
    <all in="NBN *g*" out="*N* *N*"/>
    <prl in="*****/*****/**B**/*****/***** NNNNN/NNNNN/NNNNN/NNNNN/NNNNN"
         out="*****/*****/**N**/*****/***** *****/*****/*****/*****/*****" steps="4"/>
    <prl in="B N" out="g N"/>

    <!-- Both rules read their input from rules/clearing.vox, a patch of grass with air above it, and their output
         from a tree. The legend names each file's colours in the order in which they first appear. -->
    <one steps="26">
      <rule fin="clearing" fout="pine" legend="*gBne"/>
      <rule fin="clearing" fout="round-tree" legend="*gBWy"/>
      <rule fin="clearing" fout="round-tree" legend="*gBnK"/>
    </one>
  </sequence>
</model>
