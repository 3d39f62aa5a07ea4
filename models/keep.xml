<model size="58x46" retries="5" description="A moated castle of drawn rooms, with two loops, two locks and a boss">
  <include file="populate.xml"/>
  <color symbol="_" value="3F7A3A" name="grass"/>
  <color symbol="#" value="3A3A4E" name="wall"/>
  <color symbol="." value="D9BF90" name="floor"/>
  <color symbol="+" value="8C5432" name="doorway"/>
  <color symbol=":" value="B8A27C" name="passage"/>
  <color symbol="=" value="C0504A" name="carpet"/>
  <color symbol="," value="8FA860" name="moss"/>
  <color symbol="O" value="6E6E82" name="pillar" solid="true"/>
  <color symbol="~" value="3A88D0" name="water" solid="true"/>
  <sequence values="_#.+:=,O~">
    <union symbol="f" values=".=,"/>
    <union symbol="o" values=".=,+:"/>
    <call name="check_population"/>

    <layout socket="+" wall="#" corridor=":" longest="5" margin="2">
      <prefab name="gate" file="keep/gatehouse.txt"/>
      <prefab name="gate" file="keep/barbican.txt"/>
      <prefab name="hall" file="keep/great-hall.txt"/>
      <prefab name="hall" file="keep/cloister.txt"/>
      <prefab name="chamber" file="keep/guardroom.txt"/>
      <prefab name="chamber" file="keep/barracks.txt"/>
      <prefab name="chamber" file="keep/kitchen.txt"/>
      <prefab name="chamber" file="keep/cistern.txt"/>
      <prefab name="chamber" file="keep/gallery.txt"/>
      <prefab name="chamber" file="keep/crossing.txt"/>
      <prefab name="chamber" file="keep/armoury.txt"/>
      <prefab name="chamber" file="keep/library.txt"/>
      <prefab name="sanctum" file="keep/chapel.txt"/>
      <prefab name="sanctum" file="keep/tower.txt"/>
      <prefab name="store" file="keep/vault.txt"/>
      <prefab name="store" file="keep/cell.txt"/>
      <prefab name="store" file="keep/turret.txt"/>
      <prefab name="throne" file="keep/throne-room.txt"/>
      <prefab name="throne" file="keep/rotunda.txt"/>

      <room name="entry" prefab="gate" kind="start"/>
      <room name="hall" prefab="hall" kind="normal"/>
      <link from="entry" to="hall"/>

      <!-- The outer ward is a round from the hall and back. The iron key lies at its far side. -->
      <room name="west" prefab="chamber" kind="normal"/>
      <room name="north" prefab="chamber" kind="normal"/>
      <room name="east" prefab="chamber" kind="normal"/>
      <room name="watch" prefab="sanctum" kind="normal" key="iron"/>
      <room name="pantry" prefab="store" kind="item"/>
      <link from="hall" to="west"/>
      <link from="west" to="north"/>
      <link from="north" to="east"/>
      <link from="east" to="hall"/>
      <link from="north" to="watch"/>
      <link from="west" to="pantry"/>

      <!-- It opens the inner ward, a second round, which hides the golden key. -->
      <room name="court" prefab="hall" kind="normal"/>
      <room name="wing" prefab="chamber" kind="normal"/>
      <room name="study" prefab="chamber" kind="normal"/>
      <room name="quarters" prefab="chamber" kind="normal"/>
      <room name="shrine" prefab="sanctum" kind="normal" key="gold"/>
      <room name="closet" prefab="store" kind="item"/>
      <link from="hall" to="court" lock="iron" color="B8C4D8"/>
      <link from="court" to="wing"/>
      <link from="wing" to="study"/>
      <link from="study" to="quarters"/>
      <link from="quarters" to="court"/>
      <link from="study" to="shrine"/>
      <link from="quarters" to="closet"/>

      <!-- A player sees the golden lock long before its key. Behind the throne lies the reward. -->
      <room name="throne" prefab="throne" kind="boss"/>
      <room name="treasury" prefab="store" kind="item"/>
      <link from="court" to="throne" lock="gold" color="FFC825"/>
      <link from="throne" to="treasury"/>
    </layout>

    <!-- Masonry fills the cracks between the rooms, and a moat runs round them all. -->
    <layer name="open_land" expr="distance(distance(not is('_')) > 1.5)"/>
    <paint value="#" on="_" where="open_land > 1.5 and min(x, y, width - 1 - x, height - 1 - y) > 2"/>
    <layer name="from_walls" expr="distance('#')"/>
    <paint value="~" on="_" where="2.6 + noise(x / 7, y / 7) > from_walls"/>
    <place type="tree" on="_" coverage="0.15 + 0.5 * noise(x / 9, y / 9)" where="from_walls > 4" radius="0.7">
      <property name="color" text="#24572A"/>
    </place>

    <place type="start" per="room.entry" on="f" best="distance('+')" keep_open="o"/>
    <layer name="from_door" expr="distance('+')"/>
    <layer name="doors" expr="is('o') * distance(has('start'), 'o', '+')"/>
    <call name="populate" floor="f" door="+" open="o"/>
  </sequence>
</model>
