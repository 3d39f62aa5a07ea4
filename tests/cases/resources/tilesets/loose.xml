<tileset>
  <tiles>
    <tile name="a"/>
    <tile name="b" weight="2"/>
    <tile name="c" weight="9"/>
  </tiles>
  <neighbors>
  </neighbors>
</tileset>
