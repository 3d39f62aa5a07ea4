<all values="BW" in="BB" out="WW
  W"/>
<!-- expect
error 2:3 ragged pattern: this row's width is 1
-->
