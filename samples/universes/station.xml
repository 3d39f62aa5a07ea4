<!-- A space station that has lost power. -->
<universe>
  <last goals="shuttle beacon"/>
  <object name="shuttle" states="docked fuelled launched" goals="launched">
    <event name="fuel" to="fuelled" undo="drain"/>
    <event name="launch" from="fuelled" to="launched"/>
    <meta name="deck" value="hangar"/>
  </object>
  <object name="beacon" states="silent calling">
    <event name="call" to="calling"/>
    <meta name="deck" value="bridge"/>
  </object>
  <before first="clamps hangar" then="shuttle"/>
  <before first="antenna computer:online" then="beacon"/>

  <!-- Power. The reactor lights every lamp that waits for it. -->
  <object name="fuel-rod" states="lying taken"><event name="take" to="taken" undo="drop"/></object>
  <object name="coolant" states="still flowing"><event name="pump" to="flowing" undo="stop"/></object>
  <object name="reactor" states="cold primed running" goals="running">
    <event name="prime" to="primed" undo="vent"/>
    <event name="ignite" from="primed" to="running" triggers="lamp:light"/>
  </object>
  <object name="lamp" count="3" states="dark lit"><event name="light" to="lit"/></object>
  <object name="computer" states="off booting online" goals="online">
    <event name="boot" to="booting" undo="halt"/>
    <event name="log-in" from="booting" to="online"/>
  </object>
  <before first="fuel-rod coolant" then="reactor"/>
  <before first="reactor" then="computer"/>

  <!-- Outside. The airlock can be asked for twice: open to go out, and sealed again afterwards. -->
  <object name="suit" states="hanging worn"><event name="don" to="worn" undo="doff"/></object>
  <object name="airlock" states="sealed open" goals="open sealed"><event name="cycle" to="open" undo="cycle"/></object>
  <object name="antenna" states="bent aligned"><event name="align" to="aligned"/></object>
  <before first="suit" then="airlock:open"/>
  <before first="airlock:open" then="antenna"/>
  <before first="antenna" then="airlock:sealed"/>

  <!-- The hangar. -->
  <object name="pass" states="lying taken"><event name="take" to="taken" undo="drop"/></object>
  <object name="hangar" states="shut open"><event name="open" to="open" undo="close"/></object>
  <object name="release" states="armed pulled"><event name="pull" to="pulled" triggers="clamps:let-go"/></object>
  <object name="clamps" states="holding loose"><event name="let-go" to="loose"/></object>
  <before first="pass" then="hangar"/>

  <!-- Repairs, deck by deck. -->
  <object name="welder" states="lying taken"><event name="take" to="taken" undo="drop"/></object>
  <object name="leak" count="14" states="hissing welded"><event name="weld" to="welded"/></object>
  <object name="fuse" count="14" states="lying taken"><event name="take" to="taken" undo="drop"/></object>
  <object name="breaker" count="14" states="off on">
    <event name="flip" to="on" undo="flip" triggers="hatch:open"/>
  </object>
  <object name="hatch" count="14" states="shut open"><event name="open" to="open"/></object>
  <object name="sleeper" count="14" states="frozen thawed awake">
    <event name="thaw" to="thawed" undo="freeze"/>
    <event name="wake" from="thawed" to="awake"/>
  </object>
  <object name="valve" count="14" states="shut half open">
    <event name="turn" to="half"/>
    <event name="turn" from="half" to="open"/>
    <event name="turn" from="open" to="shut"/>
  </object>
  <object name="log" count="14" states="unread read"><event name="read" to="read"/></object>
  <before first="welder" then="leak"/>
  <before first="fuse" then="breaker"/>
  <before first="hatch" then="sleeper"/>
</universe>
