<model size="23">
  <coop values="_WBFOSZC" name="heist" switch_chance="0.4" wall="W" floor="B" furniture="F" open="O" shut="S" zone="Z"
        watched="C" min_steps="6" max_steps="16" min_switches="2" max_switches="12" min_rooms="3" max_rooms="4"
        min_doors="3" max_doors="7" min_floor_switches="1" max_floor_switches="4" min_crates="1" max_crates="1"
        max_cameras="2" min_lasers="1" max_lasers="1" min_mirrors="1" max_mirrors="1" min_sensors="1" max_sensors="2"
        min_closets="1" max_closets="2"/>
</model>
