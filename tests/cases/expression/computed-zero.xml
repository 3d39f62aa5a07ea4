<!-- Only a literal 0 is no limit. -->
<model size="9x1">
  <param name="n" default="0"/>
  <sequence values=".#o" origin="true" symmetry="()">
    <one in="#." out="##" steps="n"/>
    <one in="#." out="##" steps="{n}"/>
    <one in="#." out="##" steps="count('o')"/>
    <one in=".#" out="##" steps="0"/>
  </sequence>
</model>
<!-- expect
grid
#####....
-->
