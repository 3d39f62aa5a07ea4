<model size="8" description="City blocks planned on a flat grid, then raised into towers in 3D">
  <!-- Each cell is a block: H for housing, O for offices, which cluster round the origin, and P for a park. -->
  <sequence values="HOP" origin="true">
    <one in="OH" out="*O" steps="13"/>
    <one in="H" out="P" steps="7"/>

    <!-- The third factor gives the new grid its height. 1, 2 and 3 are cranes, each for one kind of storey. -->
    <map scale="8 8 40" values="BDAgWNwcuEn123" symmetry="()">
      <rule in="*" out="DDDDDDDD/DAAAAAAA/DAAAAAAA/DAAAAAAA/DAAAAAAA/DAAAAAAA/DAAAAAAA/DAAAAAAA"/>
      <rule in="P" out="********/*ggggggg/*ggggggg/*ggggggg/*ggggggg/*ggggggg/*ggggggg/*ggggggg"/>
      <rule in="H" out="***/***/**1"/>
      <rule in="O" out="***/***/**2"/>

      <!-- Each round, every crane builds on top of its tower, and may then stop or change to a narrower plan. -->
      <sequence>
        <prl steps="2">
          <rule in="*****/*****/*****/*****/***** *****/*****/*****/*****/***** 1****/*****/*****/*****/*****"
                out="1NNNN/NNNNN/NNNNN/NNNNN/NNNNN NwNwN/wNNNw/NNNNN/wNNNw/NwNwN NNNNN/NNNNN/NNNNN/NNNNN/NNNNN"/>
          <rule in="*****/*****/*****/*****/***** *****/*****/*****/*****/***** 2****/*****/*****/*****/*****"
                out="2WWWW/WWWWW/WWWWW/WWWWW/WWWWW uuuuu/uuuuu/uuuuu/uuuuu/uuuuu WWWWW/WWWWW/WWWWW/WWWWW/WWWWW"/>
          <rule in="***/***/*** ***/***/*** 3**/***/***" out="3WW/WWW/WWW ccc/ccc/ccc WWW/WWW/WWW"/>
        </prl>
        <prl steps="1">
          <rule in="1" out="N" p="0.75"/>
          <rule in="2*/**" out="W*/*3" p="0.35"/>
          <rule in="3" out="W" p="0.7"/>
        </prl>
      </sequence>
      <!-- Cranes that reached the top of the grid. -->
      <union symbol="?" values="123"/>
      <prl in="?" out="W"/>

      <one in="BBB/BBB/BBB BBB/BBB/BBB BBB/BBB/BBB ggg/ggg/ggg"
           out="***/*E*/*** EEE/EEE/EEE ***/*n*/*** ***/***/***"/>
    </map>
  </sequence>
</model>
