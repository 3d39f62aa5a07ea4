<model description="Leaves a starting grid as it is, so that only its files take time">
  <color symbol="." solid="false"/>
  <color symbol="#" solid="true"/>
  <sequence values=".#@+">
    <set name="nothing" value="0"/>
  </sequence>
</model>
