<model size="{8 * ceil(sqrt(max_rooms)) + 1}x{8 * round(sqrt(max_rooms)) + 1}"
       description="A puzzle that takes two players, with its shortest solution">
  <!-- Each upper bound makes room for the lower bounds, so that one of those can be raised by itself. -->
  <param name="min_switches" type="integer" default="1" min="0" max="100" help="the fewest changes of player"/>
  <param name="max_switches" type="integer" default="100" min="0" max="100" help="the most changes of player"/>
  <param name="switch_chance" default="0.5" min="0" max="1" help="how likely a step is to change the player"/>
  <param name="min_steps" type="integer" default="6" min="0" max="100" help="the fewest steps of the shortest solution"/>
  <param name="max_steps" type="integer" default="min(max(13, min_steps + 4, min_switches + 8), 100)" min="0" max="100" help="the most steps"/>
  <param name="min_rooms" type="integer" default="3" min="1" max="9" help="the fewest rooms"/>
  <param name="min_doors" type="integer" default="0" min="0" max="24" help="the fewest doors"/>
  <param name="max_rooms" type="integer" default="max(4, min_rooms, ceil(min_doors / 3))" min="1" max="9" help="the most rooms"/>
  <param name="max_doors" type="integer" default="min(max(2 * max_rooms, min_doors), 24)" min="0" max="24" help="the most doors"/>
  <param name="min_floor_switches" type="integer" default="0" min="0" max="10" help="the fewest floor switches"/>
  <param name="max_floor_switches" type="integer" default="min(max(4, ceil(max_steps / 4), min_floor_switches), 10)" min="0" max="10" help="the most floor switches"/>
  <param name="min_crates" type="integer" default="0" min="0" max="2" help="the fewest crates"/>
  <param name="max_crates" type="integer" default="max(1, min_crates)" min="0" max="2" help="the most crates"/>
  <param name="min_cameras" type="integer" default="0" min="0" max="8" help="the fewest cameras"/>
  <param name="max_cameras" type="integer" default="max(3, min_cameras)" min="0" max="8" help="the most cameras"/>
  <param name="min_closets" type="integer" default="2" min="1" max="9" help="the fewest closets, of which one holds the key"/>
  <param name="max_closets" type="integer" default="max(3, min_closets)" min="1" max="9" help="the most closets"/>
  <param name="min_lasers" type="integer" default="0" min="0" max="3" help="the fewest lasers"/>
  <param name="min_mirrors" type="integer" default="0" min="0" max="4" help="the fewest mirrors"/>
  <param name="min_sensors" type="integer" default="0" min="0" max="6" help="the fewest sensors"/>
  <param name="max_lasers" type="integer" default="max(1, min_lasers, floor(min_sensors / 2))" min="0" max="3" help="the most lasers"/>
  <param name="max_mirrors" type="integer" default="max(1, max_lasers, min_mirrors, ceil(min_sensors / 2))" min="0" max="4" help="the most mirrors"/>
  <param name="max_sensors" type="integer" default="min(max(2, max_lasers + max_mirrors, min_sensors), 6)" min="0" max="6" help="the most sensors"/>

  <color symbol="_" value="151823" name="outside" solid="true"/>
  <color symbol="#" value="394056" name="wall" solid="true"/>
  <color symbol="." value="B4BBC9" name="floor"/>
  <color symbol="F" value="78819A" name="furniture" solid="true"/>
  <color symbol="o" value="B4BBC9" name="open door"/>
  <color symbol="+" value="394056" name="shut door" solid="true"/>
  <color symbol=":" value="C9B5BE" name="camera zone"/>
  <color symbol="!" value="D9707A" name="watched zone" solid="true"/>

  <coop values="_#.Fo+:!" switch_chance="switch_chance"
        min_switches="min_switches" max_switches="max_switches"
        min_steps="min_steps" max_steps="max_steps"
        min_rooms="min_rooms" max_rooms="max_rooms"
        min_doors="min_doors" max_doors="max_doors"
        min_floor_switches="min_floor_switches" max_floor_switches="max_floor_switches"
        min_crates="min_crates" max_crates="max_crates"
        min_cameras="min_cameras" max_cameras="max_cameras"
        min_closets="min_closets" max_closets="max_closets"
        min_lasers="min_lasers" max_lasers="max_lasers"
        min_mirrors="min_mirrors" max_mirrors="max_mirrors"
        min_sensors="min_sensors" max_sensors="max_sensors"/>
</model>
