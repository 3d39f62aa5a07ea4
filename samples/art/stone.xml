<!-- draw_stone.py, one folder up, draws the image and prints these numbers. -->
<tileset image="stone.png" size="16">
  <value for="wall :solid">
    <variant tiles="80..126" weight="20"/>
    <variant tiles="128..174" weight="3"/>
    <variant tiles="176..222"/>
  </value>
  <!-- The edges of a floor are the shadows of walls. -->
  <value for="floor doorway" joins=":open door water pillar">
    <variant tiles="16..31" weight="16"/>
    <variant tiles="32..47" weight="3"/>
    <variant tiles="48..63"/>
  </value>
  <value for=":open" tiles="64..79" joins=":open door water pillar" tint="true"/>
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
  <entity for="key" tiles="14"/>
  <entity for="tree" tiles="610"/>
  <entity for="tree.pine" tiles="611"/>
  <entity for="rock" tiles="612"/>
  <entity for="settlement" tiles="613"/>
  <entity for="bridge" tiles="614"/>
</tileset>
