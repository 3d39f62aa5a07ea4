<model size="30x20" description="Islands with beaches, woods and peaks, refined from coarse noise">
  <!-- u is the sea and g is land. The result is four times as large as the starting grid. -->
  <sequence values="ug">
    <!-- "prl" gives each match its own chance p. The wide pattern keeps the land away from the edge. -->
    <prl in="*****/*****/**u**/*****/*****" out="*****/*****/**g**/*****/*****" p="0.5" steps="1"/>
    <!-- A convolution counts neighbours. Siding with the majority turns noise into shapes. -->
    <convolution neighborhood="Moore" steps="2">
      <rule in="u" out="g" values="g" sum="5..8"/>
      <rule in="g" out="u" values="g" sum="0..3"/>
    </convolution>

    <!-- A map moves to a new grid with its own values. Everything that follows goes inside it. -->
    <map scale="4 4 1" values="ugUcFEaW">
      <rule in="g" out="gggg/gggg/gggg/gggg"/>

      <!-- Fray the blocky coast, then smooth it again. -->
      <prl steps="5">
        <rule in="ug" out="g*" p="0.3"/>
        <rule in="gu" out="u*" p="0.3"/>
      </prl>
      <convolution neighborhood="Moore" steps="4">
        <rule in="u" out="g" values="g" sum="5..8"/>
        <rule in="g" out="u" values="g" sum="0..3"/>
      </convolution>

      <!-- Outwards from the coast: surf, then shallows. -->
      <convolution neighborhood="VonNeumann" in="u" out="c" values="g" sum="1..4"/>
      <convolution neighborhood="Moore" in="u" out="U" values="cU" sum="2..8" p="0.8" steps="4"/>

      <!-- Inwards: each band eats a few cells into what is left, and the remainder is snow. -->
      <prl in="g" out="W"/>
      <convolution neighborhood="Moore" in="W" out="F" values="c" sum="1..8"/>
      <convolution neighborhood="Moore" in="W" out="g" values="Fg" sum="2..8" p="0.6" steps="4"/>
      <convolution neighborhood="Moore" in="W" out="E" values="gE" sum="2..8" p="0.6" steps="5"/>
      <convolution neighborhood="Moore" in="W" out="a" values="Ea" sum="2..8" p="0.7" steps="4"/>
    </map>
  </sequence>
</model>
