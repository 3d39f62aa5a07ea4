<!-- The highest of 127 values work in rules, unions and counts. -->
<sequence values="abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюяα" origin="true">
  <union symbol="?" values="αG"/>
  <one in="b" out="α"/>
  <all in="?a" out="*G" steps="1"/>
  <convolution neighborhood="Moore" in="a" out="я" values="G" sum="1"/>
</sequence>
<!-- expect
size 5x1
turns 4
grid
яGαGя
-->
