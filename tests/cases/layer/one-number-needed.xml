<!-- Some places take no number per cell. -->
<model size="3x1">
  <sequence values=".#o">
    <layer name="a" expr="blur(y, x)"/>
    <require test="a > 0"/>
    <layer name="b" expr="fractal(x, y, 17)"/>
  </sequence>
</model>
<!-- expect
error 4:35 'radius' must be the same for all cells
error 5:20 differs from cell to cell
error 6:41 octaves
-->
