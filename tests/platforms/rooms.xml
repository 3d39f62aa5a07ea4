<!-- The parts of a layout that the built-in models leave out: a generated graph, floors, and a quest among locks. -->
<model size="60x60x5" retries="10">
  <color symbol="B" solid="true"/>
  <color symbol="F" solid="false"/>
  <color symbol="D" solid="false"/>
  <sequence values="BWFD">
    <layout rooms="40" loops="5" locks="2" longest="3">
      <prefab name="small" file="WWDWW/
                                 WFFFW/
                                 DFFFD/
                                 WFFFW/
                                 WWDWW"/>
      <prefab name="bent" weight="2" file="WWDWW***/
                                           DFFFW***/
                                           WFFFWWDW/
                                           WFFFFFFD/
                                           WFFFFFFW/
                                           WWDWWDWW"/>
    </layout>
    <quest gates="2"/>
  </sequence>
</model>
