<model size="320x240" description="Continents with mountains, climates, rivers, woods, settlements and roads">
  <param name="mountains" default="0.5" min="0" max="1" help="how much of the land has mountains"/>
  <param name="mountain_height" default="0.5" min="0" max="1" help="how high they rise"/>
  <param name="roughness" default="0.5" min="0" max="1" help="from worn and smooth to jagged"/>
  <param name="water" default="0.5" min="0" max="1" help="the level of the sea"/>
  <param name="climate" default="0.5" min="0" max="1" help="from cold and wet to hot and dry"/>
  <include file="landscape.xml"/>
  <color symbol="=" value="3F8FDC" name="river"/>
  <color symbol="#" value="8A4F24" name="road"/>

  <sequence values="~bgdfrs=#">
    <!-- A continent is about "span" cells across, and its plains "rise" cells high. A larger grid has larger
         continents, and more of them. -->
    <set name="span" value="13 * sqrt(sqrt(width * height))"/>
    <set name="rise" value="span / 20"/>
    <set name="sea_level" value="rise * water * (0.5 + 0.4 * water)"/>
    <set meta="sea_level" value="sea_level"/>

    <!-- The land. It sinks towards the edges of the grid, and most of all in the corners. -->
    <layer name="continents" expr="1.3 * fractal(1.1 * x / span, 1.1 * y / span, 7, 0.55)
        + remap((1 - abs(2 * x / max(width - 1, 1) - 1) ^ 3) * (1 - abs(2 * y / max(height - 1, 1) - 1) ^ 3),
                0, -1.4, 0.1, -0.45, 1, 0.8)"/>
    <layer name="ranges" expr="peaks(3.6 * x / span, 3.6 * y / span, 0.9 * mountains) * smoothstep(0.2, 0.8, continents)
                               * (0.4 + 2.6 * mountain_height)"/>
    <layer name="ground" expr="erode(rise * (min(continents, 0.4 + 0.4 * continents) + 0.15 * ranges
        + (0.1 + 1.2 * ranges) * ridges(5 * x / span, 5 * y / span, 5, 0.4 + 0.3 * roughness)), 0.3 + 2 * roughness, 2)"/>
    <layer name="height" expr="fill(ground)"/>
    <layer name="slope" expr="slope(height)"/>

    <!-- The weather. Wind comes from one side, and drops its rain on the way up each range. -->
    <set name="wind_x" value="2 * random - 1"/>
    <set name="wind_y" value="sqrt(1 - wind_x * wind_x) * (2 * random(2) - 1)"/>
    <set meta="wind_x" value="wind_x"/>
    <set meta="wind_y" value="wind_y"/>
    <layer name="wind" expr="clamp(0.5 + 0.35 * (at(ranges, x + wind_x * span / 20, y + wind_y * span / 20)
                                                - at(ranges, x - wind_x * span / 9, y - wind_y * span / 9)), 0, 1)"/>
    <layer name="wetness" expr="clamp(lerp(0.3, -0.3, climate) + wind
                                      + 0.55 * fractal(3 * x / span, 3 * y / span, 5, 0.65), 0.05, 1)"/>
    <layer name="temperature" expr="lerp(3, 33, climate) + 16 * (y / height() - 0.5) - 16 * max(height / rise - 0.8, 0)
                                    + 2 * noise(x / 14, y / 14)"/>

    <!-- Nothing so far depends on the sea's level, which is why more water only floods. Deep hollows hold lakes. -->
    <paint value="g" where="height > sea_level and rise * (0.07 + 0.5 * ranges) > height - ground"/>
    <layer name="river" expr="flow(ground, wetness) > 0.6 * span and is('g')"/>
    <paint value="=" where="river"/>

    <!-- Settlements stand on level ground, 4 to 8 cells from water.
         Roads keep to a web of winding trails in the lowlands, or else to a finer one. Until the biomes come, sand marks
         the first web, dry ground the second, and snow a settlement that has no road yet. -->
    <paint value="b" on="g=" where="1.3 * rise > height and 1 > min(21 * abs(noise(x / 70, y / 70)),
                                    13 * abs(noise(x / 40, y / 40)), 9 * abs(noise(x / 26, y / 26)))"/>
    <paint value="d" on="g" where="0.3 > abs(noise(x / 13, y / 13))"/>
    <place type="settlement" on="b" coverage="1" max="min(3 + width * height() / 8000, 16)" radius="3"
           soft_radius="span / 14" where="0.3 > slope and 2 > abs(distance(river or is('~')) - 6)">
      <property name="color" text="E03C32"/>
    </place>
    <paint value="s" where="has('settlement')"/>
    <markov>
      <all in="s#" out="##"/>
      <path from="s" to="#" on="b" color="#"/>
      <path from="s" to="#" on="bd" color="#"/>
      <path from="s" to="#" on="bdg=" color="#"/>
      <!-- The first on each island. -->
      <one in="s" out="#"/>
    </markov>
    <place type="bridge" on="#" where="river" coverage="1" radius="0.5">
      <property name="color" text="D9A05B"/>
    </place>
    <paint value="g" on="bd"/>
    <paint value="=" where="river"/>

    <call name="biomes" beach="sea_level + 0.03 * rise > height" bare="height / rise + 0.5 * slope > 1.6"/>
    <layer name="spots" expr="scatter(x, y, 2.5)"/>
    <call name="wilderness" spots="spots"/>
  </sequence>
</model>
