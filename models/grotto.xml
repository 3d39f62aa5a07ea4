<model size="72x48" description="Hollows worn out of noise, then joined by tunnels or filled in">
  <param name="pockets" default="join" choices="join fill" help="what becomes of hollows that are cut off"/>
  <color symbol="B" value="2B2238" name="wall" solid="true"/>
  <color symbol="F" value="D9BF90" name="floor"/>
  <include file="border.xml"/>
  <include file="regions.xml"/>
  <sequence values="BFUO">
    <!-- Siding with the majority turns noise into shapes. -->
    <prl in="B" out="F" p="0.5" steps="1"/>
    <convolution neighborhood="Moore" steps="5">
      <rule in="B" out="F" values="F" sum="5..8"/>
      <rule in="F" out="B" values="F" sum="0..3"/>
    </convolution>
    <call name="border" on="F" wall="B"/>

    <!-- Either way, one region is left. -->
    <call when="pockets == 'join'" name="connect_regions" floor="F" wall="B" mark="U"/>
    <call when="pockets == 'fill'" name="keep_largest_region" floor="F" wall="B" mark="U" mark2="O"/>
  </sequence>
</model>
