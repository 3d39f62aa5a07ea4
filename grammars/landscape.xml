<grammar>
  <color symbol="~" value="2B69A8" name="sea" solid="true"/>
  <color symbol="." value="E6D7A2" name="sand"/>
  <color symbol="g" value="86B354" name="grass"/>
  <color symbol="d" value="C4AE6C" name="dry_ground"/>
  <color symbol="f" value="4C8A45" name="forest"/>
  <color symbol="r" value="8B8580" name="rock"/>
  <color symbol="s" value="F1F4F7" name="snow"/>
</grammar>
