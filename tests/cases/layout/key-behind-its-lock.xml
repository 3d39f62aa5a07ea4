<layout values="BWFD">
  <prefab name="cell" file="WDW
                            DFD
                            WDW"/>
  <room name="a" prefab="cell"/> <room name="b" prefab="cell" key="iron"/>
  <link from="a" to="b" lock="iron"/>
</layout>
<!-- expect
error 1:1 the lock between 'a' and 'b' can never be opened: its key 'iron' lies in 'b'
-->
