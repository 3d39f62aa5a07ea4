<layout values="BWFD" rooms="5" loops="4">
  <prefab name="cell" file="WDW
                            DFD
                            WDW"/>
</layout>
<!-- expect
fault 1 5 rooms are too few for 4 loops
-->
