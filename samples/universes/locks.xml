<!-- What the quest node lays into a level unless it is given another universe. Each gate has the colour of its opener. -->
<universe>
  <object name="red-key" states="lying taken">
    <event name="take" to="taken"/> <meta name="type" value="key"/> <meta name="color" value="#ff3b30"/>
  </object>
  <object name="red-gate" states="shut open">
    <event name="open" to="open"/> <meta name="type" value="gate"/> <meta name="color" value="#ff3b30"/>
  </object>
  <before first="red-key" then="red-gate"/>

  <object name="blue-key" states="lying taken">
    <event name="take" to="taken"/> <meta name="type" value="key"/> <meta name="color" value="#2f6bff"/>
  </object>
  <object name="blue-gate" states="shut open">
    <event name="open" to="open"/> <meta name="type" value="gate"/> <meta name="color" value="#2f6bff"/>
  </object>
  <before first="blue-key" then="blue-gate"/>

  <object name="yellow-key" states="lying taken">
    <event name="take" to="taken"/> <meta name="type" value="key"/> <meta name="color" value="#ffe11f"/>
  </object>
  <object name="yellow-gate" states="shut open">
    <event name="open" to="open"/> <meta name="type" value="gate"/> <meta name="color" value="#ffe11f"/>
  </object>
  <before first="yellow-key" then="yellow-gate"/>

  <object name="green-key" states="lying taken">
    <event name="take" to="taken"/> <meta name="type" value="key"/> <meta name="color" value="#12c23f"/>
  </object>
  <object name="green-gate" states="shut open">
    <event name="open" to="open"/> <meta name="type" value="gate"/> <meta name="color" value="#12c23f"/>
  </object>
  <before first="green-key" then="green-gate"/>

  <object name="pink-key" states="lying taken">
    <event name="take" to="taken"/> <meta name="type" value="key"/> <meta name="color" value="#ff8ad8"/>
  </object>
  <object name="pink-gate" states="shut open">
    <event name="open" to="open"/> <meta name="type" value="gate"/> <meta name="color" value="#ff8ad8"/>
  </object>
  <before first="pink-key" then="pink-gate"/>

  <object name="cyan-lever" states="up down">
    <event name="pull" to="down" triggers="cyan-gate:open"/>
    <meta name="type" value="lever"/> <meta name="color" value="#19e6e6"/>
  </object>
  <object name="cyan-gate" states="shut open">
    <event name="open" to="open"/> <meta name="type" value="gate"/> <meta name="color" value="#19e6e6"/>
  </object>

  <object name="white-lever" states="up down">
    <event name="pull" to="down" triggers="white-gate:open"/>
    <meta name="type" value="lever"/> <meta name="color" value="#ffffff"/>
  </object>
  <object name="white-gate" states="shut open">
    <event name="open" to="open"/> <meta name="type" value="gate"/> <meta name="color" value="#ffffff"/>
  </object>

  <object name="violet-lever" states="up down">
    <event name="pull" to="down" triggers="violet-gate:open"/>
    <meta name="type" value="lever"/> <meta name="color" value="#8a3ffc"/>
  </object>
  <object name="violet-gate" states="shut open">
    <event name="open" to="open"/> <meta name="type" value="gate"/> <meta name="color" value="#8a3ffc"/>
  </object>
</universe>
