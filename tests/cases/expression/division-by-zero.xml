<!-- A divisor can turn out to be zero. -->
<model size="9x1">
  <sequence values=".#o" origin="true" symmetry="()">
    <one in="#." out="##" steps="1 / count('o')"/>
  </sequence>
</model>
<!-- expect
fault 4 division by zero
-->
