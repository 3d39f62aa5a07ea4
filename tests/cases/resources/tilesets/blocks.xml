<tileset>
  <tiles>
    <tile name="a"/>
    <tile name="b"/>
  </tiles>
  <neighbors>
    <neighbor left="a" right="b"/>
    <neighbor bottom="a" top="b"/>
    <neighbor bottom="b" top="b"/>
  </neighbors>
</tileset>
