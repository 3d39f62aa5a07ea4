<grammar>
  <include file="ouroboros.xml"/>
</grammar>
