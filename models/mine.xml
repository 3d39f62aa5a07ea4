<model size="4" description="A platform level of hand-made rooms, with a way down from the entrance to the exit">
  <color symbol="#" value="6B4A32" name="rock" solid="true"/>
  <color symbol="." value="1E1820" name="air" solid="false"/>
  <color symbol="H" value="C99A52" name="ladder"/>
  <color symbol="^" value="C8CCD4" name="spikes"/>
  <color symbol="$" value="FFD23C" name="gold"/>
  <color symbol="S" value="3CD070" name="start"/>
  <color symbol="X" value="F0405A" name="goal"/>
  <!-- A cell is a room. The way leads from s to x through halls h, drops d, landings l and shafts v. While it grows, its
       head is H if it has come from the side, and J if from above. -->
  <sequence values="BTHJsxhdlv" symmetry="(x)">
    <paint value="T" where="y == 0"/>
    <one in="TT" out="sH" steps="1"/>
    <prl in="T" out="B"/>
    <one>
      <rule in="HB" out="hH" weight="2"/>
      <rule in="JB" out="lH" weight="2"/>
      <rule in="H/B" out="d/J"/>
      <rule in="J/B" out="v/J"/>
    </one>
    <prl in="H" out="x"/>

    <!-- Each room becomes one of the drawings for its kind, perhaps mirrored. All those on the way are open at the foot
         of both sides, and holes are in the middle, so any two fit. -->
    <map scale="10 8 1" values="#.H^$SX?_" folder="mine">
      <rule in="s" fout="start-ledge.txt" weight="1"/>
      <rule in="s" fout="start-camp.txt" weight="1"/>
      <rule in="x" fout="exit-vault.txt" weight="1"/>
      <rule in="x" fout="exit-hall.txt" weight="1"/>
      <rule in="h" fout="hall-steps.txt" weight="2"/>
      <rule in="h" fout="hall-gallery.txt" weight="2"/>
      <rule in="h" fout="hall-spikes.txt" weight="1"/>
      <rule in="h" fout="hall-tunnel.txt" weight="1"/>
      <rule in="d" fout="drop-pit.txt" weight="2"/>
      <rule in="d" fout="drop-funnel.txt" weight="1"/>
      <rule in="l" fout="landing-shelf.txt" weight="2"/>
      <rule in="l" fout="landing-ladder.txt" weight="1"/>
      <rule in="v" fout="shaft-ledges.txt" weight="1"/>
      <rule in="v" fout="shaft-ladder.txt" weight="1"/>
      <rule in="B" fout="side-cache.txt" weight="2"/>
      <rule in="B" fout="side-rock.txt" weight="3"/>
      <rule in="B" fout="side-cavern.txt" weight="2"/>
      <rule in="B" fout="side-shrine.txt" weight="1"/>

      <paint value="#" where="x == 0 or x == width - 1"/>
      <!-- A ? is rock or air, so that no room looks the same twice. -->
      <prl in="?" out="#" p="0.5" steps="1"/>
      <prl in="?" out="."/>

      <!-- For a moment, _ is the air that something can stand in. -->
      <prl in=".../###" out="*_*/***"/>
      <place type="snake" on="_" where="distance('S') > 8" coverage="0.15" radius="2"/>
      <prl in="_" out="."/>
    </map>
  </sequence>
</model>
