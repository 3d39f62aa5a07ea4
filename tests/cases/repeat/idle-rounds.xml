<!-- Rounds in which nothing succeeds count too. -->
<model size="9x1">
  <sequence values=".#o" origin="true" symmetry="()">
    <repeat times="3">
      <set name="n" value="n + 1"/>
    </repeat>
    <one in="#." out="##" steps="n"/>
  </sequence>
</model>
<!-- expect
grid
....####.
-->
