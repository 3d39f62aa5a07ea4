<!-- An output must be one value. -->
<sequence values="BW">
  <union symbol="?" values="BW"/>
  <one in="B" out="?"/>
</sequence>
<!-- expect
size 4x4
error 4:20 '?' stands for a set of values, but 'out' needs a single value
-->
