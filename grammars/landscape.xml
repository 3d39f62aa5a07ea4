<grammar>
  <color symbol="~" value="2B69A8" name="sea" solid="true"/>
  <color symbol="b" value="E6D7A2" name="sand"/>
  <color symbol="g" value="86B354" name="grass"/>
  <color symbol="d" value="C4AE6C" name="dry_ground"/>
  <color symbol="f" value="55924A" name="forest"/>
  <color symbol="r" value="8B8580" name="rock"/>
  <color symbol="s" value="F1F4F7" name="snow"/>

  <define name="biomes" help="Turns grass into other ground, by the layers temperature and wetness.">
    <param name="beach" help="where sand lies in any climate"/>
    <param name="bare" help="where the ground is too high or steep for soil"/>
    <repeat>
      <paint value="r" on="g" where="bare"/>
      <paint value="s" on="gr" where="0 > temperature"/>
      <paint value="b" on="g" where="beach or 0.12 > wetness and temperature > 22"/>
      <paint value="f" on="g" where="wetness > 0.56"/>
      <paint value="d" on="g" where="0.33 > wetness"/>
    </repeat>
  </define>

  <define name="wilderness" help="Places trees and rocks, of a radius up to 1, on what biomes has made.">
    <param name="spots" help="a number from 0 to 1 on each cell that may have one, and 0 elsewhere"/>
    <param name="wooded" default="spots > (is('f') ? 0 : 1 - wetness / 4)" help="where a tree stands"/>
    <repeat>
      <place type="tree" kind="pine" on="fgd" coverage="1" radius="1" where="14 > temperature + 6 * spots and wooded">
        <property name="color" text="1F5240"/>
      </place>
      <place type="tree" kind="oak" on="fgd" coverage="1" radius="1" where="wooded">
        <property name="color" text="2C6A2E"/>
      </place>
      <place type="rock" on="rdg" coverage="1" radius="0.75" where="spots > 0 and (is('r') ? 0.3 : 0.03) > spots">
        <property name="color" text="625D5A"/>
      </place>
    </repeat>
  </define>
</grammar>
