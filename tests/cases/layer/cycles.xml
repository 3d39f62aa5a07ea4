<!-- A layer reads only earlier ones. -->
<model size="3x1">
  <sequence values=".#o">
    <layer name="a" expr="b + x"/>
    <layer name="b" expr="a"/>
    <layer name="c" expr="c"/>
    <layer name="b" expr="b + 1"/>
  </sequence>
</model>
<!-- expect
error 4:27 no cycle
error 6:27 no cycle
error 7:27 reads itself
-->
