<!-- A color replaces that of the palette for its symbol alone. -->
<model size="1">
  <color symbol="W" value="12aB34"/>
  <all values="RW" in="R" out="W"/>
</model>
<!-- expect
color W 12AB34
color R FF004D
grid
W
-->
