<!-- W is rejected while B blocks the field, and stays known over the reset. When it returns, no log scan lists it. -->
<sequence values="BWRGUYK">
  <one in="BBB" out="WBU" symmetry="()" steps="1"/>
  <sequence>
    <markov>
      <all>
        <rule in="W" out="R"/>
        <field for="R" to="U" on="WK" recompute="true"/>
      </all>
      <all in="GK" out="WK" symmetry="()"/>
      <all in="WB" out="YK" symmetry="()"/>
    </markov>
    <all in="YK" out="GK" symmetry="()"/>
  </sequence>
</sequence>
<!-- expect
size 3x1
steps 8
status limit
turns 8
grid
WKU
-->
