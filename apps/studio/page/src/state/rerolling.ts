// Making rectangles of the result anew. The seed in the settings is that of the last one.
import { batch, signal } from "@preact/signals";
import type { Point, Region, Size } from "../protocol";
import { wantedTurn } from "./run";
import { rerolls, seed, shuffleSeed } from "./settings";

export const rerolling = signal(false);

/** The part of the grid between two cells, which may lie outside it. */
export function regionBetween([x0, y0]: Point, [x1, y1]: Point, size: Size): Region | undefined {
  const [x, y] = [Math.max(Math.min(x0, x1), 0), Math.max(Math.min(y0, y1), 0)];
  const width = Math.min(Math.max(x0, x1) + 1, size[0]) - x;
  const height = Math.min(Math.max(y0, y1) + 1, size[1]) - y;
  return width > 0 && height > 0 ? { x, y, width, height } : undefined;
}

export function addReroll(region: Region): void {
  batch(() => {
    rerolls.value = [...rerolls.value, { ...region, formerSeed: seed.value }];
    shuffleSeed();
    wantedTurn.value = null;
  });
}

/** Goes back to the level as it was after that many rerolls. */
export function keepRerolls(count: number): void {
  batch(() => {
    seed.value = rerolls.value[count]?.formerSeed ?? seed.value;
    rerolls.value = rerolls.value.slice(0, count);
  });
}

export const regionText = ({ x, y, width, height }: Region) => `${x},${y},${width}x${height}`;
