<model description="Floods a third of a map">
  <color symbol="g" name="grass"/>
  <color symbol="~" name="water"/>
  <paint values="g~" value="~" where="noise(x / 9, y / 9) > 0.1"/>
</model>
