<model size="40x24">
  <include file="landscape.xml"/>
  <sequence values="~bgdfrs">
    <layer name="temperature" expr="1.5 * y - 4"/>
    <layer name="wetness" expr="x / width"/>
    <layer name="land" expr="noise(x / 9, y / 9)"/>
    <layer name="sites" expr="scatter(x, y, 2)"/>
    <paint value="g" where="land > -0.3"/>
    <call name="biomes" beach="-0.25 > land" bare="land > 0.35"/>
    <call name="wilderness" spots="sites"/>
  </sequence>
</model>
