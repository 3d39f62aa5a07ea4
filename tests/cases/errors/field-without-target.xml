<!-- A field has to or from. -->
<sequence values="BW">
  <one in="B" out="W">
    <field for="W" on="B"/>
  </one>
</sequence>
<!-- expect
size 4x4
error 4:5 <field> needs 'to': the values to move towards
-->
