<layout values="BWFD" rooms="2">
  <prefab name="cell" role="treasury" file="WDW/DFD/WDW"/>
</layout>
<!-- expect
error 2:29 there is no role 'treasury'; there are start, goal, main, side and end
-->
