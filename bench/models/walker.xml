<model description="A random walk that never ends: many turns on a small grid">
  <one values=".@" origin="true" in="@." out=".@"/>
</model>
