<!-- Each is reported at its place. -->
<model size="9x1">
  <sequence values=".#o" origin="true" symmetry="()">
    <one in="#." out="##" steps="widht"/>
    <one in="#." out="##" steps="cuont('#')"/>
    <one in="#." out="##" steps="1 / 0"/>
    <one in="#." out="##" steps="2 *"/>
    <one in="#." out="##" steps="(1 + 2"/>
    <one in="#." out="##" steps="1 = 2"/>
    <one in="#." out="##" steps="min(1)"/>
    <one in="#." out="##" steps="count('X')"/>
    <one in="#." out="##" steps="count(W)"/>
    <one in="#." out="##" steps="'a' + 1"/>
    <one in="#." out="##" steps="1 > 2 > 3"/>
    <one in="#." out="##" steps="2.5"/>
    <one in="#." out="##" steps="0,5"/>
  </sequence>
</model>
<!-- expect
error 4:34 did you mean 'width'
error 5:34 did you mean 'count'
error 6:36 division by zero
error 7:37 expected a number
error 8:40 expected ')'
error 9:36 compare with ==
error 10:34 takes 2 to 16 arguments
error 11:40 unknown symbol 'X'
error 12:40 in quotes
error 13:34 not the text 'a'
error 14:40 do not chain
error 15:34 whole number
error 16:34 must be a whole number, not '0,5'
-->
