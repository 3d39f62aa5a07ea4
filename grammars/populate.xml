<!-- Turns any level of rooms and doors into a game: see docs/dungeon.md. A room is a region of floor. -->
<grammar>
  <param name="max_monsters" default="5" type="integer" min="0" max="1000" help="in a normal room"/>
  <param name="min_monsters" default="min(1, max_monsters)" type="integer" min="0" max="1000" help="in a normal room"/>
  <param name="max_elites" default="1" type="integer" min="0" max="1000" help="strong monsters in a room"/>
  <param name="max_traps" default="3" type="integer" min="0" max="1000" help="in a normal room"/>
  <param name="min_traps" default="0" type="integer" min="0" max="1000" help="in a normal room"/>

  <define name="check_population" help="Refuses parameters that no seed can satisfy. Call it first.">
    <require test="max_monsters >= min_monsters" message="min_monsters is above max_monsters, which is {max_monsters}"/>
    <require test="max_traps >= min_traps" message="min_traps is above max_traps, which is {max_traps}"/>
  </define>

  <define name="place_start" help="Puts the start in a room at one end of the level, unless there is one.">
    <param name="floor" type="text" help="the values of rooms"/>
    <param name="open" type="text" help="all the values that can be walked on"/>
    <repeat times="entities('start') == 0">
      <!-- Whatever is farthest from somewhere lies at an end. -->
      <set name="somewhere" value="random(1, max(regions('{floor}'), 1))"/>
      <place type="room" kind="start" area="true" on="{floor}"
             best="distance(region('{floor}') == somewhere, '{open}')">
        <property name="depth" value="0"/>
      </place>
      <place type="start" per="room.start" on="{floor}" best="blur(distance(not is('{floor}')), 1)" keep_open="{open}"/>
    </repeat>
  </define>

  <define name="place_rooms" help="Adds the start, the doors, and the rooms with their kinds.">
    <param name="floor" type="text" help="the values of rooms"/>
    <param name="door" type="text" help="the value of doors"/>
    <param name="open" type="text" help="all the values that can be walked on"/>
    <param name="item_rooms" default="1" help="how many hold a treasure"/>
    <param name="door_kind" type="text" default="wood"/>
    <repeat>
      <require test="regions('{open}') == 1" message="the floor is in pieces"/>
      <place type="door" kind="{door_kind}" on="{door}" coverage="1"/>
      <call name="place_start" floor="{floor}" open="{open}"/>
      <layer name="from_door" expr="distance('{door}')"/>
      <require test="lowest(from_door, has('start')) > 1" message="the start stands before a door"/>
      <layer name="walk" expr="is('{open}') * distance(has('start'), '{open}')"/>
      <layer name="doors" expr="is('{open}') * distance(has('start'), '{open}', '{door}')"/>
      <layer name="remoteness" expr="doors + walk / (highest(walk) + 1)"/>

      <call name="rooms_of_kind" kind="boss" floor="{floor}" count="1" best="remoteness"/>
      <layer name="lair" expr="has('room.boss') and is('{floor}')"/>
      <require test="highest(walk, lair) >= highest(walk, '{floor}') and lowest(walk, lair) > highest(walk, '{door}')"
               message="the room behind the most doors is not the longest walk away"/>

      <!-- Treasure lies before the three farthest rooms, and as far as can be from the way to the boss. -->
      <repeat when="item_rooms > 0">
        <call name="rooms_of_kind" kind="normal" floor="{floor}" count="2" best="remoteness"/>
        <layer name="far" expr="has('room.boss room.normal') and is('{floor}')"/>
        <call name="rooms_of_kind" kind="item" floor="{floor}" count="item_rooms"
              where="lowest(doors, far) > doors and lowest(walk, far) > walk"
              best="walk + distance(lair, '{open}')"/>
      </repeat>
      <call name="rooms_of_kind" kind="normal" floor="{floor}" count="regions('{floor}') - entities('room')"/>
    </repeat>
  </define>

  <define name="rooms_of_kind">
    <param name="kind" type="text"/>
    <param name="floor" type="text"/>
    <param name="count"/>
    <param name="where" default="true"/>
    <param name="best" default="0"/>
    <place type="room" kind="{kind}" area="true" on="{floor}" count="count" where="where" best="best">
      <property name="depth" value="doors"/>
    </place>
  </define>

  <define name="populate" help="Fills the rooms that place_rooms has made.">
    <param name="floor" type="text" help="the values of rooms"/>
    <param name="door" type="text" help="the value of doors"/>
    <param name="open" type="text" help="all the values that can be walked on"/>
    <repeat>
      <layer name="middle" expr="blur(distance(not is('{floor}')), 1)"/>
      <place type="boss" per="room.boss" on="{floor}" best="middle" keep_open="{open}"/>
      <place type="item" per="room.item" on="{floor}" best="middle" keep_open="{open}">
        <variant kind="chest" weight="2"/>
        <variant kind="potion"/>
      </place>

      <!-- Danger rises from 0 behind the first door to 1 before the boss. -->
      <set name="shallowest" value="lowest(doors, doors > 0 and is('{floor}'))"/>
      <layer name="danger" expr="clamp((doors - shallowest) / max(highest(doors) - 2 * shallowest, 1), 0, 1)"/>
      <layer name="space" expr="region_size('{floor}')"/>
      <place type="monster" per="room.normal" on="{floor}" where="from_door > 1" best="min(from_door, 3)"
             keep_open="{open}" soft_radius="0.6" coverage="1" min="min_monsters"
             max="clamp(min(lerp(min_monsters, max_monsters + 1, 0.65 * danger + 0.35 * random), space / 4),
                        min_monsters, max_monsters)">
        <property name="elite" flag="false"/>
        <variant kind="slime" weight="6 - 5 * danger"/>
        <variant kind="bat" weight="3"/>
        <variant kind="skeleton" weight="1 + 5 * danger"/>
        <variant kind="ogre" weight="4 * danger" max="max_elites">
          <property name="elite" flag="true"/>
          <property name="color" text="#E02828"/>
        </variant>
      </place>
      <place type="trap" per="room.normal" on="{floor}" where="from_door > 1" best="min(from_door, 2)"
             keep_open="{open}" coverage="1" min="min_traps"
             max="clamp(lerp(min_traps, max_traps + 1, 0.5 * danger + 0.5 * random), min_traps, max_traps)">
        <variant kind="spikes" weight="2"/>
        <variant kind="pit" weight="1 + danger"/>
      </place>
    </repeat>
  </define>
</grammar>
