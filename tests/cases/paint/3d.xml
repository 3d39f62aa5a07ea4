<!-- Each level has its z. -->
<model size="2x2x2">
  <sequence values=".#o">
    <paint value="#" where="x + y + z > 1"/>
  </sequence>
</model>
<!-- expect
grid
..
.#

.#
##
-->
