<model size="49x9" retries="20">
  <include file="populate.xml"/>
  <sequence values="#.+">
    <paint value="." where="x % 8 > 0 and y % 8 > 0"/>
    <paint value="+" on="#" where="y == 4 and x % 48 > 0"/>
    <call name="place_rooms" floor="." door="+" open=".+" item_rooms="1"/>
    <call name="populate" floor="." door="+" open=".+"/>
  </sequence>
</model>
