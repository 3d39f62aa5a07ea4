<model>
  <color symbol="X" solid="true"/>
  <layout values="BWFDX" longest="1" symmetry="()">
    <prefab name="left" file="WWW
                              WFD
                              WWW"/>
    <prefab name="right" file="XXX
                               DFX
                               XXX"/>
    <room name="a" prefab="left"/> <room name="b" prefab="right"/>
    <link from="a" to="b"/>
  </layout>
</model>
<!-- expect
size 7x3
grid
WWWWXXX
WFDFDFX
WWWWXXX
-->
