<model size="96x64" description="Corals whose folds imitate a small sample, by convchain">
  <!-- e is the sea floor, and K marks where coral is to be. -->
  <sequence values="eKPfrit">
    <one in="*********/*********/*********/*********/****e****/*********/*********/*********/*********"
         out="*********/*********/*********/*********/****K****/*********/*********/*********/*********" steps="7"/>
    <convolution neighborhood="Moore" in="e" out="K" values="K" sum="1..8" p="0.4" steps="15"/>
    <convolution neighborhood="Moore" in="e" out="K" values="K" sum="4..8" steps="4"/>
    <convolution neighborhood="Moore" in="e" out="r" values="K" sum="1..8"/>

    <!-- convchain fills the K cells with noise, then flips them until their 3x3 windows are about as common as
         they are in samples/folds.png. Some heat lets the folds straighten out instead of freezing. -->
    <convchain sample="folds" on="K" black="P" white="f" n="3" temperature="4" steps="200"/>

    <!-- A shadow to the lower right, and some pebbles. -->
    <prl in="r*/*e" out="**/*i" symmetry="()"/>
    <prl in="i*/*e" out="**/*i" symmetry="()" steps="1"/>
    <one in="eeee/eeee/eeee" out="****/*tt*/****" symmetry="()" steps="40"/>
  </sequence>
</model>
