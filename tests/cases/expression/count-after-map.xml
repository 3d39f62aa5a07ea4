<!-- Counting starts afresh on a new grid. -->
<model size="9x1">
  <sequence values=".#o" origin="true" symmetry="()">
    <log message="{count('.')}"/>
    <map scale="2 1 1" values="ab">
      <rule in="#" out="bb"/>
      <log message="{count('a')} of {width}"/>
    </map>
  </sequence>
</model>
<!-- expect
log 8
log 16 of 18
grid
aaaaaaaabbaaaaaaaa
-->
