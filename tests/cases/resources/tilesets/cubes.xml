<tileset fullSymmetry="true">
  <tiles>
    <tile name="a"/>
    <tile name="b"/>
  </tiles>
  <neighbors>
    <neighbor left="a" right="b"/>
  </neighbors>
</tileset>
