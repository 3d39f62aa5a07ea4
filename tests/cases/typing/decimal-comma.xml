<model size="2x1">
  <param name="share" default="0"/>
  <sequence values="BW"><set name="half" value="0,5"/><log message="{share} {half}"/></sequence>
</model>
<!-- expect
set share 0,25
log 0.25 0.5
grid
BB
-->
