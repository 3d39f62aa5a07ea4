<model size="41" description="A perfect maze, dug by a walker that backs out of dead ends">
  <!-- R is the walker, G its trail and W the finished passages. -->
  <markov values="BRGW" origin="true">
    <!-- Dig two cells on while there is room; the cell in between becomes the doorway. -->
    <one in="RBB" out="GGR"/>
    <!-- Only when that fails, step back along the trail. -->
    <one in="RGG" out="WWR"/>
  </markov>
</model>
