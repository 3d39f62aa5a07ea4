<model size="33x17" retries="20">
  <sequence values="#.+o">
    <paint value="." where="x % 8 > 0 and y % 8 > 0"/>
    <paint value="+" on="#" where="y % 8 == 4 and x % 32 > 0 or y == 8 and x % 16 == 4"/>
    <repeat times="3" symmetry="(x)">
      <one in="#.." out="*oo" steps="2"/>
    </repeat>
    <require test="random(3) == 0" retry="count('o') == 12"/>
    <place type="door" on="+" coverage="1"/>
    <place on="." count="8">
      <variant type="barrel" radius="1"/>
      <variant type="lamp" soft_radius="4"/>
    </place>
    <quest universe="vault" gates="2" doors="2"/>
  </sequence>
</model>
