<model size="15" description="A tray packed with puzzle pieces and no gaps, found by search">
  <!-- W is a free square of the tray. Squares lie two cells apart, and a piece also colours the cells between its
       own, so that two pieces of one colour stay distinct. -->
  <sequence values="IWROUg" origin="true">
    <all in="W*I" out="**W"/>

    <!-- Pieces dropped at random would leave holes. With "search" the node first looks for a whole series of
         moves that ends as observed, and then plays it. It starts afresh after "limit" boards. -->
    <one search="true" limit="3000">
      <rule in="W*W*W/*****/W****" out="RRRRR/R****/R****"/>
      <rule in="W*W*W/*****/**W**" out="OOOOO/**O**/**O**"/>
      <rule in="W*W/***/W**" out="UUU/U**/U**"/>
      <rule in="W*W" out="ggg"/>
      <observe value="W" to="ROUg"/>
      <observe value="I" to="IROUg"/>
    </one>

    <!-- Enlarge the pieces, and fatten them until only a seam is left between them. -->
    <map scale="3 3 1" values="IROUg">
      <rule in="R" out="RRR/RRR/RRR"/>
      <rule in="O" out="OOO/OOO/OOO"/>
      <rule in="U" out="UUU/UUU/UUU"/>
      <rule in="g" out="ggg/ggg/ggg"/>
      <convolution neighborhood="Moore" steps="1">
        <rule in="I" out="R" values="R" sum="1..8"/>
        <rule in="I" out="O" values="O" sum="1..8"/>
        <rule in="I" out="U" values="U" sum="1..8"/>
        <rule in="I" out="g" values="g" sum="1..8"/>
      </convolution>
    </map>
  </sequence>
</model>
