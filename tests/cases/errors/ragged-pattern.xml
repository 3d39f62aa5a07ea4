<!-- Rows must be of one length. -->
<sequence values="BW">
  <one in="BB/B" out="WW/WW"/>
</sequence>
<!-- expect
size 4x4
error 3:15 ragged pattern: this row's width is 1, but the first's is 2
-->
