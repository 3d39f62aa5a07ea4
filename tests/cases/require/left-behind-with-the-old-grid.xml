<model size="2x1" steps="2">
  <sequence values="BW">
    <map scale="1 1 1" values="BW" when="width == 2"><prl in="B" out="W"/></map>
    <require test="false"/>
  </sequence>
</model>
<!-- expect
status limit
grid
WW
-->
