<!-- One more than the limit. -->
<sequence values="abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789АБВГДЕЖЗИЙКЛМНОПРСТУФХЦЧШЩЪЫЬЭЮЯабвгдежзийклмнопрстуфхцчшщъыьэюяαβ">
  <one in="a" out="b"/>
</sequence>
<!-- expect
size 4x4
error 2:146 a grid has at most 127 values
-->
