<model size="96x64" description="Bands of colour round a few seeds: the smallest model, and the one to read first">
  <!-- The grid starts full of the first value, B. A sequence runs each child until it can do no more. -->
  <sequence values="BWzcuIq">
    <!-- "one" rewrites one match per turn, picked at random. "steps" stops it early. -->
    <one in="B" out="W" steps="5"/>
    <!-- A rule holds in every direction, so the seeds grow into ragged lumps. -->
    <one in="WB" out="WW" steps="200"/>

    <!-- A nested sequence starts over for as long as it gets anything done: one set of bands each time. -->
    <sequence>
      <!-- "all" rewrites every match in one turn. A "*" matches any cell, and leaves it as it is. -->
      <all in="WB" out="*z"/>
      <!-- A node may have several rules. "/" starts a new row, so the second one reaches diagonally. -->
      <all>
        <rule in="zB" out="*c"/>
        <rule in="z*/*B" out="**/*c"/>
      </all>
      <all in="cB" out="*u"/>
      <all in="uB" out="*u" steps="1"/>
      <all>
        <rule in="uB" out="*I"/>
        <rule in="u*/*B" out="**/*I"/>
      </all>
      <all in="IB" out="*q"/>
      <all in="qB" out="*W"/>
    </sequence>
  </sequence>
</model>
