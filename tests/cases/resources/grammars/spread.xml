<grammar>
  <include file="spread-left.xml"/>
  <define name="right"><one in="#." out="##" steps="1"/></define>
</grammar>
