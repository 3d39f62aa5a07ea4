<model size="37x21">
  <sequence values="~.^r">
    <layer name="land" expr="fractal(x / 12, y / 12, 4, 0.6) + 0.1"/>
    <paint value="." where="land > 0"/>
    <layer name="noises" expr="noise(x / 5, y / 5) + noise(x / 5, y / 5, z + 0.5)"/>
    <layer name="crests" expr="ridges(x / 9, y / 9, 3)"/>
    <layer name="plots" expr="zones(x / 6, y / 6)"/>
    <layer name="hills" expr="peaks(x / 6, y / 6, 0.7)"/>
    <layer name="spots" expr="scatter(x, y, 3)"/>
    <layer name="draws" expr="random + random(5) + random(2, 9)"/>
    <layer name="looked_up" expr="table(x / 10, 4, 2, 7) + remap(land, -1, 0, 0, 3, 1, 4) + at(land, y, x)"/>
    <layer name="curves" expr="sin(x) + cos(y) + exp(land) + log(x + 1) + sqrt(y) + pow(x, 0.3)"/>
    <layer name="straight" expr="distance('~')"/>
    <layer name="walked" expr="distance(x == 0, '~.')"/>
    <layer name="costly" expr="distance(x == 0, '~.', 1 + 3 * is('.'))"/>
    <layer name="groups" expr="region('.') + region_size('~') / 100"/>
    <layer name="steep" expr="slope(land)"/>
    <layer name="soft" expr="blur(land, 2)"/>
    <layer name="worn" expr="erode(land, 0.02, 5)"/>
    <layer name="filled" expr="fill(land + 1)"/>
    <layer name="water" expr="flow(land, 1)"/>
    <layer name="span" expr="(land - lowest(land)) / highest(land, '.')"/>
    <paint value="^" on="." where="crests > 0.6"/>
    <paint value="r" on=".^" where="water > 6"/>
    <map scale="2 2 1" values="_#">
      <rule in="^" out="##/##"/>
      <paint value="#" where="plots > 0.7"/>
    </map>
  </sequence>
</model>
