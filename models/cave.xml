<model size="91x65" retries="300" description="A populated cave of chambers and winding tunnels, all connected">
  <include file="corridors.xml"/>
  <color symbol="#" value="63483A" name="earth" solid="true"/>
  <color symbol="_" value="1A1210" name="bedrock" solid="true"/>
  <color symbol="." value="B4946A" name="soil"/>
  <color symbol="+" value="B4946A" name="tunnel_mouth"/>
  <color symbol=":" value="A88862" name="tunnel"/>
  <color symbol="," value="8A9A58" name="lichen"/>
  <color symbol="O" value="8C6A50" name="stalagmite" solid="true"/>

  <!-- A cave is rooms and corridors, with these two steps done in another way. -->
  <define name="shape_room">
    <layer name="hollow" expr="is('N') * (blur('N', 4) + max(0.6 * noise(x / 4.5, y / 4.5), -0.15))"/>
    <paint value="=" on="N" where="0.58 > hollow"/>
    <convolution neighborhood="Moore" in="N" out="=" values="N" sum="0..3"/>
    <paint value="=" on="N" where="highest(region_size('N')) > region_size('N')"/>
    <call name="surround" what="N" on="r" with="#"/>
    <!-- Water and stones keep clear of the walls and of each other, so there is a way round them. -->
    <paint value="~" where="distance(not is('N')) > 2.5 and noise(x / 9, y / 9) > 0.2 and rooms + 1 != wanted"/>
    <paint value="~" on="N" where="highest(region_size('N')) > region_size('N')"/>
    <one in="NNN/NNN/NNN" out="***/*O*/***" steps="random * count('N') / 30"/>
  </define>

  <!-- A tunnel follows the softest rock between the two walls that are nearest, and is wide where all is as soft. -->
  <define name="dig_way">
    <layer name="between" expr="32 > distance('P', 'rM') + distance('M', 'rP')"/>
    <layer name="hardness" expr="1 + 20 * abs(noise(x / 5, y / 5))"/>
    <layer name="from_old" expr="distance('M', between and is('rP'), hardness)"/>
    <paint value="#" on="P" where="from_old > min(lowest(from_old, 'P'), 999)"/>
    <layer name="from_new" expr="distance('P', between and is('rM'), hardness)"/>
    <paint value="#" on="M" where="from_new > min(lowest(from_new, 'M'), 999)"/>
    <layer name="from_old" expr="distance('M', between and is('r'), hardness)"/>
    <paint value="," on="r" when="count('P') == 1 and count('M') == 1"
           where="lowest(from_new - hardness, 'M') + 1.5 > from_new + from_old - hardness"/>
  </define>

  <sequence values="_#.+:,~ONPX=M">
    <call name="dig_corridors" side="9"/>
    <call name="populate_rooms" door_kind="web"/>
  </sequence>
</model>
