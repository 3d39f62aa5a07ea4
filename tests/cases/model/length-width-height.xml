<!-- The sides may be named as in a job of models.xml. -->
<model length="3" width="1" height="2">
  <all values="BW" in="B" out="W"/>
</model>
<!-- expect
grid
WWW

WWW
-->
