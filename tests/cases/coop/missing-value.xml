<!-- The grid needs a value for each kind of ground. -->
<coop values="_#.Fo+:"/>
<!-- expect
error 2:1 '!'
-->
