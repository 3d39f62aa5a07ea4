<layout values="BWFD">
  <prefab name="cell" file="WDW/
                            DFD/
                            WDW"/>
  <room name="a" prefab="cell"/> <room name="b" prefab="cell" floor="2"/>
  <link from="a" to="b"/>
</layout>
<!-- expect
size 20x20x4
fault 1 the room 'b' is on floor 2, but the grid is too low
-->
