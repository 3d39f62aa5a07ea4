<!-- Layers and functions are both suggested. -->
<model size="3x1">
  <sequence values=".#o">
    <layer name="wetness" expr="nois(x, y)"/>
    <paint value="#" where="wetnes > x"/>
  </sequence>
</model>
<!-- expect
error 4:33 did you mean 'noise'
error 5:29 did you mean 'wetness'
-->
