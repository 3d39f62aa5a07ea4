<layout values="BWFD" longest="0" symmetry="()">
  <prefab name="left" file="WDWW
                            WFFD
                            WWWW"/>
  <prefab name="right" file="WWW
                             DFD
                             WWW"/>
  <room name="a" prefab="left"/> <room name="b" prefab="right"/>
  <link from="a" to="b"/>
</layout>
<!-- expect
size 8x5
grid
BBBBBBBB
BWWWWWWB
BWFFDFWB
BWWWWWWB
BBBBBBBB
-->
