<!-- Each setting is checked. -->
<model size="9x1">
  <param name="a" default="2" min="2" max="5"/>
  <param name="b" default="2" type="integer"/>
  <param name="c" default="thin" choices="thin wide"/>
  <param name="d" default="true"/>
  <param name="e"/>
  <param name="a" default="1"/>
  <param name="f" default="9" max="3"/>
  <sequence values=".#o" origin="true" symmetry="()">
    
  </sequence>
</model>
<!-- expect
set a 1
set b 1.5
set c thn
set d maybe
error 3:3 'a' must be a number from 2 to 5, not '1'
error 4:3 a whole number
error 5:3 did you mean 'thin'
error 6:3 true or false
error 7:3 needs a 'default'
error 8:3 already a parameter
error 9:28 up to 3
-->
