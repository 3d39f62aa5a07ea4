<!-- draw_stone.py, one folder up, draws the image and prints these numbers. -->
<tileset image="stone.png" size="16">
  <value for="wall :solid">
    <variant tiles="80..126" weight="20"/>
    <variant tiles="128..174" weight="3"/>
    <variant tiles="176..222"/>
  </value>
  <!-- The edges of a floor are the shadows of walls. -->
  <value for="floor" joins=":open door water">
    <variant tiles="16..31" weight="16"/>
    <variant tiles="32..47" weight="3"/>
    <variant tiles="48..63"/>
  </value>
  <value for=":open" tiles="64..79" joins=":open door water" tint="true"/>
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
  <!-- Between walls to the north and south, a door is seen from the side. -->
  <value for="door" tiles="3 4 3 3 4 4 3 4 3 3 3 3 3 4 3 3" joins=":solid" under="31"/>
  <value for="start" tiles="5" under="31"/>
  <value for="goal" tiles="6" under="31"/>

  <entity for="door" tiles="3 4 3 3 4 4 3 4 3 3 3 3 3 4 3 3" joins=":solid"/>
  <entity for="start" tiles="7"/>
  <entity for="goal" tiles="6"/>
  <entity for="monster">
    <variant tiles="8"/>
    <variant tiles="9"/>
  </entity>
  <entity for="boss" tiles="10"/>
  <entity for="trap" tiles="11"/>
  <entity for="item">
    <variant tiles="12"/>
    <variant tiles="13"/>
  </entity>
  <entity for="key" tiles="14"/>
</tileset>
