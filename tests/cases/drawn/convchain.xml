<convchain values="?.#" on="?" black="." white="#" n="2" temperature="0.1" steps="60" sample="##
  ##"/>
<!-- expect
size 2x2
grid
##
##
-->
