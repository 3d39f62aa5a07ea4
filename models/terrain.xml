<model size="256x192" description="One chunk of an endless landscape, which matches its neighbours at the seams">
  <param name="offset_x" default="0" min="-1000000" max="1000000" help="the world's x at the left edge"/>
  <param name="offset_y" default="0" min="-1000000" max="1000000" help="the world's y at the top edge"/>
  <param name="mountains" default="0.5" min="0" max="1" help="how much of the land has mountains"/>
  <param name="mountain_height" default="0.5" min="0" max="1" help="how high they rise"/>
  <param name="roughness" default="0.5" min="0" max="1" help="from smooth to jagged"/>
  <param name="water" default="0.5" min="0" max="1" help="the level of the sea"/>
  <param name="climate" default="0.5" min="0" max="1" help="from cold and wet to hot and dry"/>
  <include file="landscape.xml"/>

  <!-- Every number here is a function of the place in the world alone. None looks at other cells, or at the size. -->
  <sequence values="~bgdfrs">
    <layer name="east" expr="x + offset_x"/>
    <layer name="south" expr="y + offset_y"/>
    <set name="sea_level" value="10 * water * (0.5 + 0.4 * water)"/>
    <set meta="sea_level" value="sea_level"/>

    <layer name="continents" expr="0.45 + 1.2 * fractal(east / 260, south / 260, 7, 0.55)"/>
    <layer name="ranges" expr="peaks(east / 70, south / 70, mountains) * smoothstep(0.3, 0.9, continents)
                               * (0.4 + 2.6 * mountain_height)"/>
    <layer name="crags" expr="ridges(east / 44, south / 44, 5, 0.4 + 0.3 * roughness)"/>
    <layer name="height" expr="10 * (min(continents, 0.4 + 0.5 * continents) + 0.15 * ranges
                                     + (0.1 + 1.2 * ranges) * crags)"/>
    <!-- A layer from 0 to 1 is saved as a PNG without stretching, so that the pictures of chunks match too. -->
    <layer name="heightmap" expr="clamp((height + 8) / 64, 0, 1)"/>

    <layer name="wetness" expr="clamp(lerp(0.8, 0.2, climate) + 0.7 * fractal(east / 110, south / 110, 6, 0.62), 0, 1)"/>
    <layer name="temperature" expr="lerp(3, 33, climate) - 1.6 * max(height - 8, 0)
                                    + 14 * fractal(east / 600, south / 600, 7, 0.6)"/>
    <paint value="g" where="height > sea_level"/>
    <call name="biomes" beach="sea_level + 0.3 > height" bare="height + 3 * crags > 15.5"/>

    <!-- Things must not collide across a seam, where neither chunk would see it. So all stand on spots that are 3 apart,
         enough for a radius of 2 beside one of 1, and settlements only where a wider scatter agrees. -->
    <layer name="spots" expr="scatter(east, south, 3)"/>
    <place type="settlement" on="gdf" coverage="1" radius="2"
           where="spots and scatter(east, south, 7) and height > sea_level + 1 and 0.2 > ranges">
      <property name="color" text="E03C32"/>
    </place>
    <call name="wilderness" spots="spots"/>
  </sequence>
</model>
