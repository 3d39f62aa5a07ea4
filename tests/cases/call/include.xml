<!-- A file is included once, and the model's own procedure wins. -->
<model size="9x1">
  <define name="right"><one in="#." out="#o"/></define>
  <include file="spread.xml"/>
  <include file="../resources/grammars/spread-left.xml"/>
  <sequence values=".#o" origin="true" symmetry="()">
    <call name="left"/>
    <call name="right"/>
  </sequence>
</model>
<!-- expect
grid
#####o...
-->
