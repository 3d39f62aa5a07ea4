<layout values="BWFD">
  <prefab name="cell" file="WDW
                            DFD
                            WDW"/>
  <room name="entry" prefab="cel"/>
  <room name="entry" prefab="cell"/>
  <link from="entry" to="entyr"/>
  <link from="entry" to="entry"/>
</layout>
<!-- expect
error 5:30 there is no prefab 'cel'; did you mean 'cell'?
error 6:15 there is a room 'entry' already
error 7:26 there is no room 'entyr'; did you mean 'entry'?
error 8:26 is linked to itself
-->
