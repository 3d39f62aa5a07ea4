<!-- A region is a group of cells that are joined by their sides. These work on flat and on 3D grids. -->
<grammar>
  <define name="flood_fill" help="Spreads a value as far as it can reach.">
    <param name="from" type="text" help="the value that spreads"/>
    <param name="on" type="text" help="the value or union that it replaces"/>
    <all in="{from}{on}" out="*{from}" symmetry="(xyz)"/>
  </define>

  <define name="keep_largest_region" help="Fills in every region but the largest.">
    <param name="floor" type="text" help="the value of the regions"/>
    <param name="wall" type="text" help="what the smaller ones become"/>
    <param name="mark" type="text" help="a spare value"/>
    <param name="mark2" type="text" help="another spare value"/>
    <repeat>
      <!-- One region at a time is flooded with mark, and compared with the largest so far, which is mark2. -->
      <markov>
        <call name="flood_fill" from="{mark}" on="{floor}"/>
        <all in="{mark}" out="{wall}" when="count('{mark2}') >= count('{mark}')"/>
        <all in="{mark2}" out="{wall}" when="count('{mark}') > 0"/>
        <all in="{mark}" out="{mark2}"/>
        <one in="{floor}" out="{mark}"/>
      </markov>
      <prl in="{mark2}" out="{floor}"/>
    </repeat>
  </define>

  <define name="connect_regions" help="Digs the shortest tunnels that join all regions into one.">
    <param name="floor" type="text" help="the value of the regions and of the tunnels"/>
    <param name="wall" type="text" help="the values that may be dug through"/>
    <param name="mark" type="text" help="a spare value"/>
    <repeat>
      <!-- What has been joined is mark. The nearest other region is joined next. -->
      <one in="{floor}" out="{mark}" steps="1"/>
      <markov>
        <call name="flood_fill" from="{mark}" on="{floor}"/>
        <path from="{floor}" to="{mark}" on="{wall}" inertia="true"/>
      </markov>
      <prl in="{mark}" out="{floor}"/>
    </repeat>
  </define>
</grammar>
