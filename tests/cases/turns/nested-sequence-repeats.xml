<!-- A nested sequence starts over, with fresh steps, until a whole pass fails. -->
<sequence values="BW">
  <sequence>
    <one in="B" out="W" steps="1"/>
  </sequence>
</sequence>
<!-- expect
size 3x1
turns 7
grid
WWW
-->
