<one values="BW" in="B" out="W" steps="1,000"/>
<!-- expect
error 1:41 write 1000 or 1.000, as a comma can mean either
-->
