<!-- Loading goes on after an error, and warnings come along. -->
<sequence values="BW">
  <one in="X" out="W"/>
  <one in="B" out="W" p="0.5"/>
  <al/>
  <prl in="B" out="WW"/>
</sequence>
<!-- expect
size 4x4
error 3:12 unknown symbol 'X'
warning 4:23 'p' has no effect on <one>
error 5:3 unknown element 'al'; did you mean 'all'?
error 6:20 the sides of a rule must have the same size, but the input is 1x1 and the output 2x1
-->
