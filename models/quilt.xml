<model size="8x6" description="A patchwork quilt whose blocks are read from pictures">
  <!-- Plan first, draw later: on the small grid each cell is a whole block, and its value is the design. -->
  <sequence values="123456">
    <!-- Change a block for as long as it equals a neighbour. A node with several rules picks among all matches. -->
    <one>
      <rule in="11" out="*2"/>
      <rule in="11" out="*4"/>
      <rule in="11" out="*6"/>
      <rule in="22" out="*3"/>
      <rule in="33" out="*4"/>
      <rule in="44" out="*5"/>
      <rule in="55" out="*6"/>
      <rule in="66" out="*3"/>
    </one>

    <!-- "fout" reads a rule's output from rules/NAME.png. The legend names the picture's colours in the order in
         which they first appear, so one picture serves for several colour schemes. -->
    <map scale="11 11 1" values="IWrHTuk" symmetry="()">
      <rule in="1" fout="quilt-star" legend="IWrH"/>
      <rule in="2" fout="quilt-star" legend="IuWk"/>
      <rule in="3" fout="quilt-pinwheel" legend="IWTH"/>
      <rule in="4" fout="quilt-pinwheel" legend="IHrW"/>
      <rule in="5" fout="quilt-diamond" legend="ITWr"/>
      <rule in="6" fout="quilt-diamond" legend="IkWu"/>
    </map>
  </sequence>
</model>
