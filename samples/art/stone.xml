<!-- draw_stone.py, one folder up, draws the image and prints these numbers. -->
<tileset image="stone.png" size="16">
  <value for="wall :solid">
    <variant tiles="80..126" weight="20"/>
    <variant tiles="128..174" weight="3"/>
    <variant tiles="176..222"/>
  </value>
  <!-- The edges of a floor are the shadows of walls. -->
  <value for="floor doorway furniture open_door shut_door" joins=":open door water pillar watched_zone">
    <variant tiles="16..31" weight="16"/>
    <variant tiles="32..47" weight="3"/>
    <variant tiles="48..63"/>
  </value>
  <value for=":open watched_zone" tiles="64..79" joins=":open door water pillar furniture" tint="true"/>
  <value for="water">
    <variant tiles="224..270"/>
    <variant tiles="272..318"/>
  </value>
  <value for="grass">
    <variant tiles="0" weight="8"/>
    <variant tiles="1" weight="4"/>
    <variant tiles="2"/>
  </value>
  <value for="path" tiles="320..366" joins="door start goal"/>
  <value for="sea river" joins="sea river">
    <variant tiles="512..558" weight="4"/>
    <variant tiles="560..606"/>
  </value>
  <value for="road" tiles="320..366"/>
  <value for="sand dry_ground forest rock snow" tint="true">
    <variant tiles="608" weight="2"/>
    <variant tiles="609"/>
  </value>
  <!-- Between walls to the north and south, a door is seen from the side. -->
  <value for="door" tiles="3 4 3 3 4 4 3 4 3 3 3 3 3 4 3 3" joins=":solid" under="31"/>
  <value for="start" tiles="5" under="31"/>
  <value for="goal" tiles="6" under="31"/>
  <value for="pillar" tiles="372" under="31"/>
  <value for="moss" tiles="464..510" under="31"/>

  <value for="earth bedrock" tiles="384..430"/>
  <value for="soil tunnel tunnel_mouth" joins=":open water stalagmite">
    <variant tiles="432..447"/>
    <variant tiles="448..463"/>
  </value>
  <value for="stalagmite" tiles="373" under="447"/>
  <value for="lichen" tiles="464..510" under="447"/>

  <entity for="door" tiles="3 4 3 3 4 4 3 4 3 3 3 3 3 4 3 3" joins=":solid"/>
  <entity for="door.web" tiles="371"/>
  <entity for="start" tiles="7"/>
  <entity for="goal" tiles="6"/>
  <entity for="monster">
    <variant tiles="8"/>
    <variant tiles="9"/>
  </entity>
  <entity for="monster.slime" tiles="8"/>
  <entity for="monster.skeleton" tiles="9"/>
  <entity for="monster.bat" tiles="368"/>
  <entity for="monster.ogre" tiles="369"/>
  <entity for="boss" tiles="10"/>
  <entity for="trap" tiles="11"/>
  <entity for="trap.pit" tiles="370"/>
  <entity for="item">
    <variant tiles="12"/>
    <variant tiles="13"/>
  </entity>
  <entity for="item.chest" tiles="12"/>
  <entity for="item.potion" tiles="13"/>
  <entity for="tree" tiles="610"/>
  <entity for="tree.pine" tiles="611"/>
  <entity for="rock" tiles="612"/>
  <entity for="settlement" tiles="613"/>
  <entity for="bridge" tiles="614"/>

  <entity for="key" tiles="624" under="625" color="F2B630"/>
  <entity for="gate" tiles="626" under="627" color="A9B6CF"/>
  <entity for="lever" tiles="628" under="629" color="CC3340"/>
  <entity for="plate floor_switch" tiles="630" under="631" color="A9B6CF"/>
  <entity for="camera" tiles="632" under="633" color="A9B6CF" turn="true"/>
  <entity for="sensor" tiles="634" under="635" color="6CBCEC"/>
  <entity for="player" tiles="636" under="637" color="3A88D0"/>
  <entity for="door:open gate:open" tiles="638" under="639" color="C8935A"/>
  <entity for="laser" tiles="640" turn="true"/>
  <entity for="beam" tiles="641" turn="true"/>
  <entity for="mirror" tiles="642" turn="true"/>
  <entity for="crate" tiles="643"/>
  <entity for="closet" tiles="644"/>
  <entity for="closet:open" tiles="645"/>
  <entity for="safe" tiles="646"/>
  <entity for="safe:open" tiles="647"/>
</tileset>
