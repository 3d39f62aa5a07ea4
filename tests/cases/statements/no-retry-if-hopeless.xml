<!-- The run depends on its seed, but the require knows that no other would do. -->
<model size="9x1" retries="3">
  <sequence values=".#">
    <one in="." out="#" steps="2"/>
    <log message="trying"/>
    <require test="count('#') > 5" retry="count('#') > 3"/>
  </sequence>
</model>
<!-- expect
log trying
failure 6 is false
-->
