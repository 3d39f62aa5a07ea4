<model description="A blob that fills the grid: a long list of matches, read at random">
  <one values=".#" origin="true" in="#." out="##"/>
</model>
