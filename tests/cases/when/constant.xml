<!-- An element that parameters rule out is not even checked. -->
<model size="9x1">
  <param name="style" default="plain"/>
  <sequence values=".#o" origin="true" symmetry="()">
    <one>
      <rule in="#" out="?" when="style == 'odd'"/>
      <rule in="#" out="o" when="style != 'odd'"/>
    </one>
  </sequence>
</model>
<!-- expect
grid
....o....
-->
