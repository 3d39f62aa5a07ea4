<grammar>
  <define name="left"><one in=".#" out="##"/></define>
</grammar>
