<!-- A chance is worked out in the run. -->
<model size="9x1">
  <sequence values=".#o" origin="true" symmetry="()">
    <prl in="." out="o" p="count('o')" steps="1"/>
    <prl in="#." out="#o" p="count('#')" steps="1"/>
    <convolution in="." out="#" neighborhood="Moore" p="count('o') - 1" steps="1"/>
    <convolution in="#" out="." neighborhood="Moore" p="count('o')" steps="1"/>
  </sequence>
</model>
<!-- expect
grid
.....o...
-->
