<grammar>
  <define name="grow">
    <param name="from"/>
    <param name="cells" default="10"/>
    <one in="{from}." out="{from}{from}" steps="cells"/>
  </define>
</grammar>
