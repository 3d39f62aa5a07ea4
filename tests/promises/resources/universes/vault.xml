<universe>
  <object name="lever" count="2" states="up down">
    <event name="pull" to="down" undo="push" triggers="grate:open"/>
  </object>
  <object name="grate" count="2" states="shut open">
    <event name="open" to="open"/>
    <meta name="type" value="gate"/>
  </object>
  <object name="key" count="2" states="lying taken">
    <event name="take" to="taken" undo="drop"/>
  </object>
  <object name="hatch" count="2" states="locked unlocked open" goals="open">
    <event name="unlock" to="unlocked"/>
    <event name="open" from="unlocked" to="open"/>
    <meta name="type" value="gate"/>
  </object>
  <object name="candle" count="3" states="dark lit"><event name="light" to="lit" undo="snuff"/></object>
  <object name="crown" states="lying worn"><event name="wear" to="worn"/></object>
  <before first="key" then="hatch"/>
  <last goals="crown"/>
</universe>
