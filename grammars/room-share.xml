<!-- Sizes the rooms of dungeon.xml and corridors.xml so that together they fill the grid. To use it, a model replaces
     their stretch_room with a call of take_share. -->
<grammar>
  <define name="take_share" help="Pushes the sides of the new room, a square, out until it has its share of the rock.">
    <param name="side"/>
    <param name="greed" help="1 for an even share of the rock that is left"/>
    <param name="most" help="the greatest area"/>
    <set name="across" value="side"/>
    <set name="share" value="max(min(greed * (0.4 + 1.2 * random) * count('_') / (wanted - rooms + 1), most), 1.5 * least_floor)"/>
    <!-- Some rooms are long and some are wide, but none is much more than twice the one as the other. -->
    <set name="wide" value="0.25 + 0.5 * random"/>
    <repeat times="4 * sqrt(share)">
      <set name="way" value="random(2) + (random > wide ? 2 : 0)"/>
      <set name="aspect" value="across ^ 2 / max(count('N'), 1)"/>
      <repeat times="share > count('N') and 2.2 > (2 > way ? aspect : 1 / max(aspect, 0.01))">
        <call name="push_side"/>
      </repeat>
    </repeat>
  </define>

  <define name="push_side" help="Moves the side of the new room that `way` names, as a whole or not at all.">
    <prl steps="1" symmetry="()">
      <rule in="N_" out="*P" p="way == 0"/>
      <rule in="_N" out="P*" p="way == 1"/>
      <rule in="N/_" out="*/P" p="way == 2"/>
      <rule in="_/N" out="P/*" p="way == 3"/>
    </prl>
    <one in="NN/P%" out="**/X*" steps="1"/>
    <set name="across" value="across + (2 > way and count('P') > 0 and count('X') == 0)"/>
    <prl in="P" out="N" when="count('X') == 0"/>
    <prl in="?" out="_" when="count('X') > 0"/>
  </define>
</grammar>
