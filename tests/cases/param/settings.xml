<!-- A parameter can be a number, a flag or a text, and shape the program. -->
<model size="{side + 1}x1">
  <param name="side" default="2" type="integer"/>
  <param name="scale" default="side - 1"/>
  <param name="ink" default="a" choices="a b"/>
  <param name="seeded" default="false"/>
  <sequence values=".#" origin="seeded">
    <map scale="scale 1 1" values=".ab"><rule in="#" out="{ink}"/></map>
  </sequence>
</model>
<!-- expect
set side 3
set ink b
set seeded True
grid
....b...
-->
