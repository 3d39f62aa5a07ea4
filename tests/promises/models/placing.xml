<model size="41x13">
  <param name="gold" default="4"/>
  <color symbol="#" value="232338" name="wall" solid="true"/>
  <color symbol="." value="D9BF90" name="floor"/>
  <color symbol="+" value="8C5432" name="doorway"/>
  <sequence values="#.+">
    <paint value="." where="x % 10 > 0 and y % 12 > 0"/>
    <paint value="+" on="#" where="y == 6 and x % 40 > 0"/>
    <place type="door" on="+" coverage="1"/>
    <place type="room" kind="hall" area="true" on="." best="x"/>
    <place type="room" kind="cell" area="true" on="." coverage="1"/>
    <place type="gold" per="room.hall" on="." count="gold" radius="1.5"/>
    <place type="monster" on="." per="region" min="2" max="entities('room')" soft_radius="2" keep_open=".+">
      <property name="awake" flag="x > 20"/>
      <variant kind="rat" weight="3" where="y > 3"/>
      <variant kind="troll" max="1">
        <property name="health" value="10 + x / 4"/>
        <property name="cry" text="{gold} coins"/>
      </variant>
    </place>
    <place type="web" on="." where="has('room.cell') and 2 > distance('#')" coverage="0.05"/>
    <set meta="things" value="entities('gold monster.troll')"/>
  </sequence>
</model>
