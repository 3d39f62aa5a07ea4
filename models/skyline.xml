<model size="112x56" description="A city at dusk, built storey by storey">
  <color symbol="B" value="0B0E1F"/>
  <!-- Up and down matter in a side view, so no rule is turned or mirrored. -->
  <sequence values="BIjPrkqiwWR" symmetry="()">
    <!-- Every cell with a cell below it is sky. That leaves the bottom row as the ground. -->
    <prl in="B/*" out="I/*"/>

    <!-- The afterglow rises in bands. With p below 1 their upper edges come out ragged. -->
    <union symbol="?" values="BkrPj"/>
    <prl in="I/?" out="k/*" p="0.9" steps="13"/>
    <prl in="I/?" out="r/*" p="0.9" steps="8"/>
    <prl in="I/?" out="P/*" p="0.9" steps="8"/>
    <prl in="I/?" out="j/*" p="0.9" steps="8"/>

    <!-- A rule too big to type is a picture, rules/moon.png: before on the left, after on the right. -->
    <one file="moon" legend="IW" steps="1"/>
    <one in="III/III/III" out="***/*W*/***" steps="30"/>

    <!-- Far towers. R is a crane in the corner of a roof. Each round it adds two storeys, and may then stop. -->
    <union symbol="!" values="krPjq"/>
    <one in="kkkk**/BBBBBB" out="Rqqqqq/******"/>
    <sequence>
      <prl in="!*****/******/******/R*****" out="Rqqqqq/qqqqqq/qqqqqq/q*****" steps="2"/>
      <prl in="R" out="q" p="0.3" steps="1"/>
    </sequence>
    <prl in="R" out="q"/>

    <!-- Near towers, likewise, with windows. -->
    <one in="!!!!!!!!!/BBBBBBBBB" out="RBBBBBBBB/*********"/>
    <sequence>
      <prl in="!********/*********/*********/R********" out="RBBBBBBBB/BiBiBiBiB/BiBiBiBiB/B********" steps="2"/>
      <prl in="R" out="B" p="0.3" steps="1"/>
    </sequence>
    <prl in="R" out="B"/>
    <prl in="i/i" out="w/w" p="0.45" steps="1"/>
  </sequence>
</model>
