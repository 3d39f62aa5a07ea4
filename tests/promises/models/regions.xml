<model size="30x16">
  <param name="join" default="true"/>
  <include file="border.xml"/>
  <include file="regions.xml"/>
  <sequence values=".#~12">
    <prl in="." out="#" p="0.45" steps="1"/>
    <call name="border" on="." wall="#"/>
    <one in="." out="~" steps="1"/>
    <call name="flood_fill" from="~" on="."/>
    <call name="connect_regions" floor="." wall="#" mark="1" when="join"/>
    <call name="keep_largest_region" floor="." wall="#" mark="1" mark2="2" when="not join"/>
  </sequence>
</model>
