<!-- A light rule still acts once the heavy one has no match. -->
<model size="9x1">
  <sequence values=".#o" origin="true" symmetry="()">
    <one>
      <rule in="#." out="##" weight="1e9"/>
      <rule in=".#" out="o#" weight="1e-30"/>
    </one>
  </sequence>
</model>
<!-- expect
grid
...o#####
-->
