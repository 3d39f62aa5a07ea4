<tileset>
  <tiles>
    <tile name="dot"/>
    <tile name="bar"/>
  </tiles>
  <neighbors>
    <neighbor left="dot" right="z bar"/>
  </neighbors>
</tileset>
