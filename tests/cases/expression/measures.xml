<model size="7x1">
  <param name="regions" default="9"/>
  <sequence values="BWGR" symmetry="()">
    <log message="{open_cells} {regions} {regions()} {solvable and solution_length > 0}"/>
    <one in="BBBBBBB" out="WBGWWRW"/>
    <log message="{open_cells} {regions()} {regions('W')} {solution_length} {branches} {dead_ends}"/>
    <require test="loops == 0 and max_branch_depth == 1"/>
  </sequence>
</model>
<!-- expect
log 0 9 0 0
log 6 2 3 4 1 1
grid
WBGWWRW
-->
