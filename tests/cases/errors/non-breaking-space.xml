<one values="BW"  in="B" out="W"/>
<!-- expect
error 1:18 this is a special space
-->
