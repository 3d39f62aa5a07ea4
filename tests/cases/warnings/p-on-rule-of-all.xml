<!-- All ignores p. -->
<sequence values="BW">
  <all>
    <rule in="B" out="W" p="0.01"/>
  </all>
</sequence>
<!-- expect
size 2x1
warning 4:26 'p' has no effect on <rule>
turns 2
grid
WW
-->
