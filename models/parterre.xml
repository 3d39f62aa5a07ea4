<model size="48" description="A formal garden in the manner of a small picture, by the overlapping wfc">
  <sequence values="BW">
    <!-- W is the inside. The B that is left runs round the edge. -->
    <prl in="***/*B*/***" out="***/*W*/***"/>

    <!-- Every 3x3 window of the result occurs in samples/parterre.png, turned or mirrored. The values name the
         picture's colours in the order in which they first appear: gravel, hedge, bed, stone, water. -->
    <wfc sample="parterre" n="3" values="FEgAUKHy">
      <!-- What was B may only become gravel, so no bed is cut by the edge. -->
      <rule in="B" out="F"/>

      <!-- Children work on the result. Pick a colour for one bed, flood the bed with it, and go on to the next. -->
      <markov>
        <all>
          <rule in="Kg" out="*K"/>
          <rule in="Hg" out="*H"/>
          <rule in="yg" out="*y"/>
        </all>
        <one>
          <rule in="g" out="K"/>
          <rule in="g" out="H"/>
          <rule in="g" out="y"/>
        </one>
      </markov>
    </wfc>
  </sequence>
</model>
