<model size="91x65" retries="300" description="A populated cave of chambers and winding tunnels, all connected">
  <include file="blank.xml"/>
  <include file="corridors.xml"/>
  <include file="room-share.xml"/>
  <color symbol="#" value="63483A" name="earth" solid="true"/>
  <color symbol="_" value="1A1210" name="bedrock" solid="true"/>
  <color symbol="." value="B4946A" name="soil"/>
  <color symbol="+" value="B4946A" name="tunnel_mouth"/>
  <color symbol=":" value="A88862" name="tunnel"/>
  <color symbol="," value="8A9A58" name="lichen"/>
  <color symbol="O" value="8C6A50" name="stalagmite" solid="true"/>

  <!-- A cave is rooms and corridors, with some steps done in another way. -->
  <define name="shape_room">
    <set name="reach" value="round(clamp(0.4 * min(across, count('N') / across), 4, 9))"/>
    <layer name="hollow" expr="is('N') * (blur('N', reach) + max(0.6 * noise(x / 4.5, y / 4.5), -0.04 * reach))"/>
    <paint value="=" on="N" where="0.58 > hollow"/>
    <convolution neighborhood="Moore" in="N" out="=" values="N" sum="0..3"/>
    <paint value="=" on="N" where="highest(region_size('N')) > region_size('N')"/>
    <call name="surround" what="N" on="r" with="#"/>
    <!-- Water and stones keep clear of the walls and of each other, so there is a way round them. -->
    <paint value="~" where="distance(not is('N')) > 2.5 and noise(x / 11, y / 11) > 0.25 and rooms + 1 != wanted"/>
    <paint value="~" on="N" where="highest(region_size('N')) > region_size('N')"/>
    <one in="NNN/NNN/NNN" out="***/*O*/***" steps="random * count('N') / 40"/>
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

  <!-- Chambers grow to most of their share of the rock, and keep just enough apart for a tunnel. -->
  <define name="stretch_room">
    <param name="side"/>
    <call name="take_share" side="side" greed="0.72" most="600"/>
  </define>

  <define name="keep_distance">
    <set name="rooms" value="regions('.N')"/>
    <set name="made_loops" value="count('+') / 2 - rooms + 1"/>
    <paint value="=" on="_" where="blur('N', 3) > 0"/>
    <prl in="N" out="."/>
  </define>

  <sequence values="_#.+:,~ONPX=M">
    <call name="need_blank" made=".+"/>
    <call name="dig_corridors" side="9"/>
    <call name="populate_rooms" door_kind="web"/>
  </sequence>
</model>
