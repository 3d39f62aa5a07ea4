<!-- A castle under a curse. -->
<universe>
  <!-- Every quest ends in one of these. -->
  <last goals="dragon crown heir"/>
  <object name="dragon" states="asleep awake slain tamed" goals="slain tamed">
    <event name="wake" to="awake" undo="lull"/>
    <event name="slay" from="awake" to="slain"/>
    <event name="tame" from="awake" to="tamed"/>
    <meta name="place" value="lair"/>
  </object>
  <object name="crown" states="lying worn">
    <event name="wear" to="worn"/>
    <meta name="place" value="treasury"/>
  </object>
  <object name="heir" states="cursed cured">
    <event name="cure" to="cured"/>
    <meta name="place" value="tower"/>
  </object>
  <before first="sword:sharp shield" then="dragon"/>
  <before first="treasury" then="crown"/>
  <before first="potion tower-door" then="heir"/>

  <!-- The way in. -->
  <object name="lever" states="up down">
    <event name="pull" to="down" undo="push" triggers="gate:open"/>
    <meta name="place" value="gatehouse"/>
  </object>
  <object name="gate" states="shut open"><event name="open" to="open"/></object>
  <object name="winch" states="wound unwound">
    <event name="unwind" to="unwound" undo="wind" triggers="drawbridge:lower"/>
  </object>
  <object name="drawbridge" states="raised lowered"><event name="lower" to="lowered"/></object>
  <object name="iron-key" states="lying taken"><event name="take" to="taken" undo="drop"/></object>
  <object name="tower-door" states="locked unlocked open" goals="open">
    <event name="unlock" to="unlocked" undo="lock"/>
    <event name="open" from="unlocked" to="open" undo="close"/>
  </object>
  <before first="iron-key" then="tower-door"/>

  <!-- The treasury. -->
  <object name="guard" states="alert asleep bribed">
    <event name="drug" to="asleep" undo="wake"/>
    <event name="bribe" to="bribed"/>
  </object>
  <object name="gold-key" states="lying taken"><event name="take" to="taken" undo="drop"/></object>
  <object name="treasury" states="shut open"><event name="open" to="open" undo="close"/></object>
  <before first="gate gold-key" then="treasury"/>

  <!-- The smithy. -->
  <object name="firewood" states="lying taken"><event name="take" to="taken" undo="drop"/></object>
  <object name="forge" states="cold hot"><event name="stoke" to="hot" undo="quench"/></object>
  <object name="sword" states="broken mended sharp" goals="sharp">
    <event name="mend" to="mended"/>
    <event name="whet" from="mended" to="sharp"/>
  </object>
  <object name="shield" states="lying taken"><event name="take" to="taken" undo="drop"/></object>
  <before first="firewood" then="forge"/>
  <before first="forge" then="sword"/>

  <!-- The kitchen and the library. -->
  <object name="herb" states="growing picked"><event name="pick" to="picked"/></object>
  <object name="spellbook" states="shut read"><event name="read" to="read"/></object>
  <object name="potion" states="unmade mixed brewed" goals="brewed">
    <event name="mix" to="mixed" undo="spill"/>
    <event name="boil" from="mixed" to="brewed"/>
  </object>
  <object name="bucket" states="lying taken"><event name="take" to="taken" undo="drop"/></object>
  <object name="well" states="covered drawn"><event name="draw" to="drawn"/></object>
  <object name="bust" states="upright tilted">
    <event name="tilt" to="tilted" undo="straighten" triggers="bookcase:swing"/>
  </object>
  <object name="bookcase" states="flush ajar"><event name="swing" to="ajar"/></object>
  <before first="herb spellbook" then="potion"/>
  <before first="bucket" then="well"/>

  <!-- Here and there. -->
  <object name="bell" states="silent rung"><event name="ring" to="rung" triggers="ghost:summon"/></object>
  <object name="ghost" states="unseen summoned"><event name="summon" to="summoned"/></object>
  <object name="hound" states="hungry fed friendly">
    <event name="feed" to="fed"/>
    <event name="pet" from="fed" to="friendly"/>
  </object>
  <object name="sundial" states="north east south west">
    <event name="turn" to="east"/>
    <event name="turn" from="east" to="south"/>
    <event name="turn" from="south" to="west"/>
    <event name="turn" from="west" to="north"/>
  </object>
  <object name="rope" states="lying taken"><event name="take" to="taken" undo="drop"/></object>
  <object name="battlements" states="unclimbed climbed"><event name="climb" to="climbed"/></object>
  <before first="rope" then="battlements"/>

  <!-- These come in numbers, for long quests. Each key fits the cell or chest that has its number. -->
  <object name="torch" states="lying taken"><event name="take" to="taken" undo="drop"/></object>
  <object name="brazier" count="12" states="dark lit"><event name="light" to="lit" undo="douse"/></object>
  <object name="cell-key" count="10" states="lying taken"><event name="take" to="taken" undo="drop"/></object>
  <object name="cell" count="10" states="locked open"><event name="unlock" to="open" undo="lock"/></object>
  <object name="prisoner" count="10" states="chained free"><event name="free" to="free"/></object>
  <object name="chest-key" count="8" states="lying taken"><event name="take" to="taken" undo="drop"/></object>
  <object name="chest" count="8" states="locked open"><event name="unlock" to="open" undo="lock"/></object>
  <object name="banner" count="8" states="furled flying"><event name="hoist" to="flying" undo="strike"/></object>
  <object name="rat" count="8" states="alive caught"><event name="catch" to="caught"/></object>
  <before first="torch" then="brazier"/>
  <before first="cell-key" then="cell"/>
  <before first="cell" then="prisoner"/>
  <before first="chest-key" then="chest"/>
</universe>
