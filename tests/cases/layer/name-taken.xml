<!-- A name means one thing. -->
<model size="3x1">
  <sequence values=".#o">
    <set name="a" value="1"/>
    <layer name="a" expr="x"/>
  </sequence>
</model>
<!-- expect
error 5:18 stands for a number already
-->
