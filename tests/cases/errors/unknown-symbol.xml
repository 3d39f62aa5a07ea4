<!-- A pattern uses a symbol that is no value. -->
<sequence values="BW">
  <one in="BR" out="WW"/>
</sequence>
<!-- expect
size 4x4
error 3:13 unknown symbol 'R'
-->
