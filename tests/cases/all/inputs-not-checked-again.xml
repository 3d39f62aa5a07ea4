<!-- Both matches apply, though each overwrites what the other read. -->
<sequence values="BW">
  <all in="BB" out="W*" steps="1"/>
</sequence>
<!-- expect
size 2x1
turns 2
grid
WW
-->
