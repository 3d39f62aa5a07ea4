<model size="2" steps="1">
  <sequence values="BW">
    <map scale="1 1 1" values="BW">
      <require test="true"/>
    </map>
  </sequence>
</model>
<!-- expect
failure 4 the limit of 1 turn
-->
