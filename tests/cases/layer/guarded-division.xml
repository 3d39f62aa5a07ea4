<!-- A side that is left out may have no result. -->
<model size="3x1">
  <sequence values=".#o">
    <set name="none" value="0"/>
    <paint value="#" where="x > 0 and 2 / x == 1"/>
    <paint value="o" where="none > 0 ? x * (1 / none) : x == 0"/>
  </sequence>
</model>
<!-- expect
grid
o.#
-->
