<model size="24x12" retries="50">
  <param name="share" default="0.2" min="0" max="1"/>
  <param name="seeds" default="3" type="integer"/>
  <param name="style" default="rough" choices="rough smooth"/>
  <param name="speckled" default="true"/>
  <include file="grow.xml"/>
  <sequence values=".#:ab">
    <one in="." out="#" steps="seeds"/>
    <call name="grow" from="#" cells="share * width * height * depth"/>
    <require test="regions('#') == seeds" message="the islands have met"/>
    <convolution when="style == 'smooth'" neighborhood="Moore" in="." out="#" values="#" sum="5..8"/>
    <repeat times="random(2, 4)">
      <set name="lap" value="lap + 1"/>
      <one in="#." out="*:" steps="lap ^ 2 + random(3)"/>
      <log message="lap {lap}: {count(':')}"/>
    </repeat>
    <one when="speckled and 20 > count('ab')">
      <rule in="." out="a" weight="3"/>
      <rule in="." out="b"/>
    </one>
    <all steps="1">
      <rule in="a." out="*a" weight="1 + random"/>
      <rule in="b." out="*b" weight="4"/>
    </all>
    <one in="." out="b" steps="2" temperature="2" weight="2">
      <field for="b" to="#" on=".:ab"/>
    </one>
    <one in="." out="#" steps="seeds - seeds"/>
    <set meta="laps" value="lap"/>
    <set meta="arithmetic"
         message="{7 / 2} {-7 % 3} {2 ^ 3 ^ 2} {-2 ^ 2} {lap != 2 or not true ? 1 : 2} {if(false, 1, 2)}"/>
    <set meta="rounding"
         message="{floor(-1.5)} {ceil(1.2)} {round(2.5)} {abs(-3)} {clamp(9, 1, 5)} {min(3, 1, 2)} {max(3, 4)}"/>
    <set meta="curves"
         value="round(1e6 * (sqrt(lap) + pow(lap, 1.5) + exp(lap) + log(lap) + sin(lap) + cos(pi / 5)
                             + lerp(1, 3, 0.25) + smoothstep(0, 5, lap)))"/>
  </sequence>
</model>
