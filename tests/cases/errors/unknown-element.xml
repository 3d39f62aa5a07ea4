<!-- The likely name is suggested. -->
<sequence values="BW">
  <markof/>
</sequence>
<!-- expect
size 4x4
error 3:3 unknown element 'markof'; did you mean 'markov'?
-->
