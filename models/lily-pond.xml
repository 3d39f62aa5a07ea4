<model size="17x11" description="A frog plans its knight's leaps across a pond, and flowers mark its route">
  <!-- U is water, L a lily pad, F the frog, T its target and K a pad that it has left. -->
  <sequence values="ULFTK" origin="true">
    <!-- Each new pad is one leap from an older one, so all can be reached. -->
    <one in="L**/**U" out="***/**L" steps="75"/>

    <!-- The frog and its target go far apart. -->
    <one in="L" out="F" steps="1"/>
    <one in="L" out="T" steps="1">
      <field for="T" from="F" on="UL"/>
    </one>

    <!-- The rule says only how a frog leaps. The observations say how the grid must end, and the node works
         backwards from there to learn which leaps lead to it. -->
    <one in="F**/**L" out="K**/**F">
      <observe value="T" from="L" to="F"/>
      <observe value="F" to="K"/>
      <observe value="L" to="LK"/>
    </one>

    <map scale="7 7 1" values="eTEKWyB" symmetry="()">
      <rule in="L" fout="lily-pad" legend="*T"/>
      <rule in="K" fout="lily-flower" legend="*TKW"/>
      <rule in="F" fout="frog" legend="*WyB"/>
      <!-- Ripples on open water. -->
      <one in="eeeeeee/eeeeeee/eeeeeee" out="*******/**EEE**/*******" steps="40"/>
    </map>
  </sequence>
</model>
