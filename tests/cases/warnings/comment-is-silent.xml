<!-- A comment is allowed anywhere. -->
<sequence values="BW" comment="a">
  <one comment="b">
    <rule in="B" out="W" comment="c"/>
  </one>
</sequence>
<!-- expect
size 2x1
turns 3
grid
WW
-->
