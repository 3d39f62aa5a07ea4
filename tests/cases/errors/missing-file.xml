<!-- The message says what was looked for. -->
<sequence values="BW">
  <one file="absent" legend="BW"/>
</sequence>
<!-- expect
size 4x4
error 3:14 there is no 'rules/absent.png' in
-->
