<!-- There is one factor for each axis. -->
<sequence values="B">
  <map scale="2 2" values="DA">
    <rule in="B" out="A"/>
  </map>
</sequence>
<!-- expect
size 4x4
error 3:15 'scale' is three positive whole numbers or fractions, such as "2 2 1" or "1/3 1/3 1"
-->
