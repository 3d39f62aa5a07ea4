<!-- Braces that name no parameter are symbols. -->
<model size="3x1">
  <param name="n" default="1"/>
  <one values="{a}" in="{{{" out="{a}" symmetry="()"/>
</model>
<!-- expect
grid
{a}
-->
