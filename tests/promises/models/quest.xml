<model size="33x17" retries="20">
  <sequence values="#.+">
    <paint value="." where="x % 8 > 0 and y % 8 > 0"/>
    <paint value="+" on="#" where="y % 8 == 4 and x % 32 > 0 or y == 8 and x == 4"/>
    <place type="door" on="+" coverage="1"/>
    <quest universe="vault" gates="2"/>
  </sequence>
</model>
