<!-- A rule with sides of one size may write a value that the old grid does not have. -->
<sequence values="BW" origin="true">
  <map scale="1 1 1" values="abcdef">
    <rule in="W" out="f"/>
  </map>
</sequence>
<!-- expect
size 3x1
turns 2
grid
afa
-->
