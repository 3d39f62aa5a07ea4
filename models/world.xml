<model size="320x240" description="Continents with mountains, climate, rivers, woods, towns and roads">
  <param name="mountains" default="0.5" min="0" max="1" help="how much of the land has mountains"/>
  <param name="mountain_height" default="0.5" min="0" max="1" help="how high they rise"/>
  <param name="roughness" default="0.5" min="0" max="1" help="from worn and smooth to jagged"/>
  <param name="water" default="0.5" min="0" max="1" help="the level of the sea"/>
  <param name="climate" default="0.5" min="0" max="1" help="from cold and wet to hot and dry"/>
  <include file="landscape.xml"/>
  <color symbol="=" value="4A90D0" name="river"/>
  <color symbol="#" value="7A5230" name="road"/>

  <sequence values="~.gdfrs=#wT">
    <set name="span" value="15 * sqrt(sqrt(width * height))"/>
    <set name="octaves" value="span > 400 ? 8 : 7"/>
    <set name="rise" value="span / 20"/>
    <set name="sea_level" value="rise * water * (0.6 + 0.4 * water)"/>

    <layer name="u" expr="x / span + 0.07 * fractal(x / span * 2.5, y / span * 2.5, 2)"/>
    <layer name="v" expr="y / span + 0.07 * fractal(x / span * 2.5, y / span * 2.5, 2)"/>
    <layer name="inland" expr="smoothstep(0, 0.3 * span, x * (1 - x / (width - 1 + 0.001)))
                               * smoothstep(0, 0.3 * span, y * (1 - y / (height - 1 + 0.001)))"/>
    <layer name="continents" expr="lerp(-0.3, 0.85 + 1.3 * fractal(1.3 * u, 1.3 * v, octaves, 0.52), sqrt(sqrt(inland)))"/>
    <layer name="ranges" expr="peaks(3.5 * u, 3.5 * v, mountains) * smoothstep(0.3, 0.9, continents)"/>
    <layer name="ground" expr="erode(rise * (continents
        + (0.15 + ranges * (0.5 + 4 * mountain_height)) * ridges(6 * u, 6 * v, octaves - 2, 0.35 + 0.3 * roughness)),
        0.3 + 2 * roughness, 3)"/>
    <layer name="height" expr="fill(ground)"/>
    <layer name="slope" expr="slope(height)"/>

    <set name="wind_x" value="random * 2 - 1"/>
    <set name="wind_y" value="sqrt(1 - wind_x * wind_x) * (2 * random(2) - 1)"/>
    <layer name="upwind" expr="blur(max(height, rise), span / 25)"/>
    <layer name="shelter" expr="(max(at(upwind, x - wind_x * span / 16, y - wind_y * span / 16),
                                    at(upwind, x - wind_x * span / 8, y - wind_y * span / 8)) - upwind) / rise"/>
    <layer name="wind" expr="clamp(0.5 - shelter, 0, 1)"/>
    <layer name="temperature" expr="lerp(2, 34, climate) + 14 * (y / height() - 0.5) - 12 * max(height / rise - 0.8, 0)
                                    + 4 * fractal(5 * u, 5 * v, 4, 0.6)"/>
    <layer name="wetness" expr="clamp(lerp(0.8, 0.25, climate) + 0.8 * (wind - 0.5) + 0.5 * fractal(4 * u, 4 * v, octaves - 1, 0.62), 0.05, 1)"/>
    <layer name="flow" expr="flow(ground, wetness) / span"/>

    <layer name="sea" expr="sea_level >= height or height - ground > 0.06 * rise"/>
    <paint value="g" where="not sea"/>
    <paint value="f" on="g" where="wetness > 0.58"/>
    <paint value="d" on="g" where="0.36 > wetness"/>
    <paint value="." on="gfd" where="0.15 > wetness and temperature > 20 or sea_level + 0.035 * rise > height"/>
    <paint value="r" on="gfd." where="height / rise + 0.7 * slope > 1.9"/>
    <paint value="s" on="gfd.r" where="0 > temperature"/>
    <paint value="=" where="flow > 0.5 and not sea"/>
  </sequence>
</model>
