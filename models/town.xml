<model size="64x48" retries="20" description="A town in the manner of a small painted map, with every house on its streets">
  <color symbol="." value="79B253" name="grass" solid="false"/>
  <color symbol="=" value="B5AC9C" name="street"/>
  <color symbol=":" value="D2B67C" name="path"/>
  <color symbol="," value="DDD6C6" name="paving"/>
  <color symbol="o" value="2F62B0" name="well" solid="true"/>
  <color symbol="#" value="6E3B30" name="wall" solid="true"/>
  <color symbol="_" value="E3C08D" name="floor"/>
  <color symbol="+" value="C9702E" name="door"/>
  <color symbol="T" value="2B6B3A" name="tree" solid="true"/>
  <color symbol="~" value="4A94D6" name="water" solid="true"/>
  <color symbol="w" value="E0C840" name="wheat"/>
  <sequence values="EIG">
    <!-- I is the inside. The E that is left runs round the edge, but for two gates G. -->
    <prl in="***/*E*/***" out="***/*I*/***"/>
    <paint value="G" on="E" where="y == floor(height / 2)"/>

    <!-- Every 3x3 window of the town occurs in samples/town.txt, turned or mirrored. -->
    <wfc sample="town.txt" periodicInput="false" wrap="false" tries="2" values=".=:,o#_+T~w">
      <!-- The edge cuts no house and no pond. -->
      <rule in="E" out=".=T"/>
      <!-- The streets are one network that joins the gates, and every floor and square is on it. -->
      <connect values="=" ends="G"/>
      <connect values="="/>
      <connect values="=:,+_"/>
      <count values="_" least="width * height / 14"/>
      <count values="o" least="min(1, width * height / 1000)" most="1 + width * height / 2000"/>
      <count values="~" least="floor(width * height / 1200) * 12"/>

      <place type="house" kind="inn" area="true" on="_" best="region_size('_')"/>
      <place type="house" kind="home" area="true" on="_" coverage="1"/>
      <require test="entities('house') >= width * height / 280 - 1" message="the town has too few houses"/>
      <place type="start" on="=" where="y == floor(height / 2)" best="-x"/>
      <place type="innkeeper" per="house.inn" on="_" best="distance('+')"/>
      <place type="chest" per="house.home" on="_" best="distance('+')" min="0" max="1"/>
      <place type="merchant" on="," coverage="0.1" radius="1" keep_open="=:,"/>
      <place type="villager" on="=" coverage="0.02" radius="1"/>
    </wfc>
  </sequence>
</model>
