import { useSignalEffect } from "@preact/signals";
import { useRef } from "preact/hooks";
import { brushValue, brushWidth, chosenSymbol } from "../state/painting";
import { goTo } from "../state/player";
import { findings, frame, wantedTurn } from "../state/run";
import { strokes } from "../state/settings";
import { inkOn } from "../views/colors";
import { layerImage } from "../views/flat-drawing";
import { Button } from "./controls";

export function PaintBar() {
  const none = strokes.value.length === 0;
  return (
    <div class="bar paint">
      <div class="swatches">
        {frame.value?.legend.map(({ symbol, name, color }, value) => (
          <button
            key={symbol}
            type="button"
            class="swatch"
            style={{ background: color, color: inkOn(color) }}
            title={name}
            aria-pressed={value === brushValue.value}
            onClick={() => (chosenSymbol.value = symbol)}
          >
            {symbol}
          </button>
        ))}
      </div>
      <select
        aria-label="Brush"
        value={brushWidth.value}
        onChange={({ currentTarget }) => (brushWidth.value = Number(currentTarget.value))}
      >
        {[1, 3, 5, 9].map((width) => (
          <option key={width} value={width}>{`${width}×${width}`}</option>
        ))}
      </select>
      <Button pressed={wantedTurn.value === 0} title="Paint the starting grid" onClick={() => goTo(0)}>
        Starting grid
      </Button>
      <Button
        icon="undo"
        title="Undo the last stroke"
        disabled={none}
        onClick={() => (strokes.value = strokes.value.slice(0, -1))}
      />
      <Button icon="close" title="Remove all strokes" disabled={none} onClick={() => (strokes.value = [])} />
    </div>
  );
}

/** Where the run is heading, for the user who paints on an earlier turn. */
export function ResultInset() {
  const canvas = useRef<HTMLCanvasElement>(null);
  useSignalEffect(() => {
    const result = findings.value;
    if (!result || !canvas.current) return;
    [canvas.current.width, canvas.current.height] = result.size;
    canvas.current.getContext("2d")?.putImageData(layerImage({ ...result, overlay: undefined }, 0), 0, 0);
  });
  return (
    <figure class="inset" hidden={wantedTurn.value === null || findings.value?.size[2] !== 1}>
      <canvas ref={canvas} />
      <figcaption>result</figcaption>
    </figure>
  );
}
