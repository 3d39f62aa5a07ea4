<model size="320x240" description="Continents with mountains, climates, rivers, woods, settlements and roads">
  <param name="mountains" default="0.5" min="0" max="1" help="how much of the land has mountains"/>
  <param name="mountain_height" default="0.5" min="0" max="1" help="how high they rise"/>
  <param name="roughness" default="0.5" min="0" max="1" help="from worn and smooth to jagged"/>
  <param name="water" default="0.5" min="0" max="1" help="the level of the sea"/>
  <param name="climate" default="0.5" min="0" max="1" help="from cold and wet to hot and dry"/>
  <include file="landscape.xml"/>
  <color symbol="=" value="3F8FDC" name="river"/>
  <color symbol="#" value="8A4F24" name="road"/>
  <color symbol="w" value="A8C070" name="trail"/>
  <color symbol="T" value="E03C32" name="site"/>

  <sequence values="~.gdfrs=#wT">
    <!-- A continent is about "span" cells across, and its plains "rise" cells high. A larger grid has larger
         continents, and more of them. -->
    <set name="span" value="13 * sqrt(sqrt(width * height))"/>
    <set name="rise" value="span / 20"/>
    <set name="sea_level" value="rise * water * (0.5 + 0.4 * water)"/>
    <set meta="sea_level" value="sea_level"/>

    <!-- The land. It sinks towards the edges of the grid, and most of all in the corners. -->
    <layer name="u" expr="x / span"/>
    <layer name="v" expr="y / span"/>
    <layer name="inland" expr="(1 - abs(2 * (x + 0.5) / width - 1) ^ 3) * (1 - abs(2 * (y + 0.5) / height - 1) ^ 3)"/>
    <layer name="continents" expr="min(1.25 * inland - 0.5 + 1.3 * fractal(1.1 * u, 1.1 * v, 7, 0.55), 7 * inland - 0.3)"/>
    <layer name="ranges" expr="peaks(3.2 * u, 3.2 * v, mountains) * smoothstep(0.2, 0.8, continents)
                               * (0.4 + 2.6 * mountain_height)"/>
    <layer name="crags" expr="ridges(5 * u, 5 * v, 5, 0.4 + 0.3 * roughness)"/>
    <layer name="ground" expr="erode(rise * (min(continents, 0.4 + 0.5 * continents)
                                             + 0.1 * crags + ranges * (0.3 + crags)), 0.3 + 2 * roughness, 2)"/>
    <layer name="height" expr="fill(ground)"/>
    <layer name="slope" expr="slope(height)"/>

    <!-- The weather. Wind comes from one side, and drops its rain on the way up each range. -->
    <set name="wind_x" value="2 * random - 1"/>
    <set name="wind_y" value="sqrt(1 - wind_x * wind_x) * (2 * random(2) - 1)"/>
    <set meta="wind_x" value="wind_x"/>
    <set meta="wind_y" value="wind_y"/>
    <layer name="wind" expr="clamp(0.5 + 0.35 * (at(ranges, x + wind_x * span / 20, y + wind_y * span / 20)
                                                - at(ranges, x - wind_x * span / 9, y - wind_y * span / 9)), 0, 1)"/>
    <layer name="wetness" expr="clamp(lerp(0.3, -0.3, climate) + wind + 0.55 * fractal(3 * u, 3 * v, 6, 0.62), 0.05, 1)"/>
    <layer name="temperature" expr="lerp(3, 33, climate) + 16 * (y / height() - 0.5) - 13 * max(height / rise - 0.8, 0)
                                    + 4 * fractal(8 * u, 8 * v, 3, 0.7)"/>

    <!-- Nothing so far depends on the sea's level, which is why more water only floods. Deep hollows hold lakes. -->
    <paint value="g" where="height > sea_level and rise * (0.07 + 0.5 * ranges) > height - ground"/>
    <layer name="river" expr="flow(ground, wetness) > 0.6 * span and is('g')"/>
    <paint value="=" where="river"/>

    <!-- Settlements stand on level ground near water. Roads keep to a web of winding trails where they can. -->
    <layer name="trails" expr="1 > min(abs(noise(x / 60, y / 60)) * 20, abs(noise(x / 45, y / 45)) * 16,
                                       abs(noise(x / 34, y / 34)) * 12)"/>
    <paint value="w" on="g=" where="trails and 0.6 > slope"/>
    <place type="settlement" on="w" coverage="1" max="min(2 + width * height() / 7000, 20)" radius="3" soft_radius="span / 14"
           where="0.3 > slope and temperature > 3 and 2 > abs(distance(river or is('~')) - 6)">
      <property name="color" text="E03C32"/>
    </place>
    <paint value="T" where="has('settlement')"/>
    <markov>
      <all in="T#" out="##"/>
      <path from="T" to="#" on="w" color="#"/>
      <path from="T" to="#" on="wg=" color="#"/>
      <!-- The first on each island. -->
      <one in="T" out="#"/>
    </markov>
    <place type="bridge" on="#" where="river" coverage="1" radius="0.5">
      <property name="color" text="D9A05B"/>
    </place>
    <paint value="g" on="w"/>
    <paint value="=" where="river"/>

    <call name="biomes" beach="sea_level + 0.03 * rise > height" bare="height / rise + 0.6 * slope > 1.55"/>
    <layer name="spots" expr="scatter(x, y, 2.5)"/>
    <call name="wilderness" spots="spots"/>
  </sequence>
</model>
