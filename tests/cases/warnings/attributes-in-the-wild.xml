<!-- Published models carry attributes that mean nothing. They load. -->
<sequence values="BW" periodic="true" transparent="B">
  <one d="2">
    <rule in="B" out="W" limit="1"/>
  </one>
</sequence>
<!-- expect
size 2x1
warning 2:23 'periodic' has no effect on <sequence>
warning 2:39 'transparent' has no effect on <sequence>
warning 3:8 'd' has no effect on <one>
warning 4:26 'limit' has no effect on <rule>
turns 3
grid
WW
-->
