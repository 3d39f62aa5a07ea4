<model size="21x15">
  <sequence values="#o." origin="true">
    <one in="o##" out="o.o"/>
    <place type="start" on="o" best="-x - y"/>
    <place type="goal" on="o" best="x + y"/>
    <set meta="shape" message="{open_cells} {regions} {loops} {dead_ends} {junctions} {non_significant_walls}"/>
    <set meta="route" message="{solvable} {solution_length} {branches} {min_branch_depth} {max_branch_depth}"/>
    <set meta="thousandths"
         message="{round(1000 * mean_branch_depth)} {round(1000 * complexity)} {round(1000 * difficulty)}"/>
  </sequence>
</model>
