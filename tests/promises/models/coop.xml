<model size="15">
  <coop values="_#.Fo+:!" min_rooms="2" max_rooms="3" min_steps="5" min_cameras="1"/>
</model>
