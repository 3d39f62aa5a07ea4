<!-- A size is N, WxH or WxHxD. -->
<model size="0x4">
  <all values="BW" in="B" out="W"/>
</model>
<!-- expect
error 2:14 'size' must be N, WxH or WxHxD, not '0x4
-->
