<!-- An entity goes only if its name, its ground and the condition all agree. -->
<model size="6x3">
  <sequence values=".#rbt">
    <paint value="#" where="x == 0"/>
    <place type="monster" kind="rat" where="y == 0" coverage="1"/>
    <place type="monster" kind="bat" where="y == 1" coverage="1"/>
    <place type="trap" where="y == 2" coverage="1"/>
    <remove type="monster.rat trap" on="." where="3 > x"/>
    <remove where="x == 5"/>
    <paint value="r" where="has('monster.rat')"/>
    <paint value="b" where="has('monster.bat')"/>
    <paint value="t" where="has('trap')"/>
  </sequence>
</model>
<!-- expect
grid
r..rr.
bbbbb.
t..tt.
-->
