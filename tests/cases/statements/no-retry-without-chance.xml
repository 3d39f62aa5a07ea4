<!-- Another seed would do no better. -->
<model size="9x1" retries="3">
  <sequence values=".#o" origin="true" symmetry="()">
    <log message="trying"/>
    <require test="width > 9"/>
  </sequence>
</model>
<!-- expect
log trying
failure 5 'width > 9' is false
-->
