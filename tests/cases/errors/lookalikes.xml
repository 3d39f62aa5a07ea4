<sequence values="BW">
  <one in="B" out="W" steps="count(‘B’)"/>
  <one in="B" out="W" steps="9 – 1"/>
  <one in="B" out="W" steps="9 + 1"/>
  <one in="“B”" out="WWW"/>
  <prl in="B" out="W" p="0,5 * 2"/>
</sequence>
<!-- expect
error 2:36 this is a curly quote
error 3:32 this is a dash
error 4:31 this is a special space
error 5:12 this is a curly quote
error 6:27 write a decimal point, not a comma
-->
