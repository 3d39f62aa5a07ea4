<!-- Zero steps means no limit. -->
<sequence values="BW">
  <one in="B" out="W" steps="0"/>
</sequence>
<!-- expect
size 3x1
turns 4
grid
WWW
-->
