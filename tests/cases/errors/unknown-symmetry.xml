<!-- The names are listed. -->
<sequence values="BW">
  <one in="B" out="W" symmetry="xy"/>
</sequence>
<!-- expect
size 4x4
error 3:33 'symmetry' must be (), (x), (y), (x)(y), (xy+), (xy), (z), (xyz+) or (xyz), not 'xy
-->
