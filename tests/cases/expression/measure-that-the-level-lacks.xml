<sequence values="BW">
  <require test="50 > solution_length"/>
</sequence>
<!-- expect
size 3x3
failure 2 'solution_length' needs a way from a start to a goal
-->
