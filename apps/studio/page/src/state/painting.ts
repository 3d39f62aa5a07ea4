import { computed, signal } from "@preact/signals";
import type { Point } from "../protocol";
import { playing } from "./player";
import { findings, frame, wantedTurn } from "./run";
import { seed, strokes } from "./settings";

export const painting = signal(false);
export const brushWidth = signal(1);
export const chosenSymbol = signal("");

/** The index in the legend of the value that the brush holds. */
export const brushValue = computed(() => {
  const legend = frame.value?.legend ?? [];
  const chosen = legend.findIndex(({ symbol }) => symbol === chosenSymbol.value);
  return chosen >= 0 ? chosen : Math.min(1, legend.length - 1);
});

/** A run that has ended is painted just before it did, so that its last rules can still respond. */
function turnToPaint(): number {
  if (frame.value?.status === "running") return frame.value.turn;
  return (findings.value?.activity ?? []).reduce((latest, { last }) => Math.max(latest, last), 0);
}

/** Holds a moving picture still under the brush. */
export function beginStroke(): void {
  playing.value = false;
  if (frame.value?.status === "running") wantedTurn.value = frame.value.turn;
}

export function addStroke(cells: Point[]): void {
  const symbol = frame.value?.legend[brushValue.value]?.symbol;
  if (symbol === undefined || cells.length === 0) return;
  const turn = turnToPaint();
  const found = findings.value;
  // After a retry, the run on show is that of another seed.
  if (turn > 0 && found?.retried) seed.value = String(found.seed);
  strokes.value = [...strokes.value.filter((stroke) => stroke.turn <= turn), { turn, symbol, cells: cells.flat() }];
}

/** The cells that the brush covers on its way between two of one layer. Some may lie outside the grid. */
export function* cellsUnderBrush([x0, y0]: Point, [x1, y1, z]: Point): Generator<Point> {
  const steps = Math.max(Math.abs(x1 - x0), Math.abs(y1 - y0), 1);
  const reach = (brushWidth.value - 1) / 2;
  for (let i = 0; i <= steps; ++i) {
    const x = Math.round(x0 + ((x1 - x0) * i) / steps);
    const y = Math.round(y0 + ((y1 - y0) * i) / steps);
    for (let dy = -reach; dy <= reach; ++dy) {
      for (let dx = -reach; dx <= reach; ++dx) yield [x + dx, y + dy, z];
    }
  }
}
