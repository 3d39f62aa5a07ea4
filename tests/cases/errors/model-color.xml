<!-- A colour is six hexadecimal digits. -->
<model>
  <color symbol="W" value="white"/>
  <all values="BW" in="B" out="W"/>
</model>
<!-- expect
size 4x4
error 3:28 a colour is six hexadecimal digits, such as FF8800, not 'white
-->
