<!-- The highest of 64 values work in rules, unions and counts. -->
<sequence values="abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789АБ" origin="true">
  <union symbol="?" values="БG"/>
  <one in="b" out="Б"/>
  <all in="?a" out="*G" steps="1"/>
  <convolution neighborhood="Moore" in="a" out="А" values="G" sum="1"/>
</sequence>
<!-- expect
size 5x1
turns 4
grid
АGБGА
-->
