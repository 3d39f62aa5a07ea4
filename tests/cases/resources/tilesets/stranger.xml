<tileset>
  <tiles>
    <tile name="a"/>
    <tile name="b"/>
  </tiles>
  <neighbors>
    <neighbor left="a" right="q"/>
  </neighbors>
</tileset>
