<!-- A fifth of four cells is none. -->
<sequence values="B">
  <map scale="1/5 1 1" values="DA">
    <rule in="B" out="A"/>
  </map>
</sequence>
<!-- expect
size 4x4
error 3:15 cannot scale 4x4 by this: a grid of 0x4 is empty
-->
