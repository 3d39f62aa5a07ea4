import { computed, effect, signal, useComputed } from "@preact/signals";
import { useEffect, useRef } from "preact/hooks";
import type { Entity, Point } from "../protocol";
import { name } from "../state/document";
import { notify } from "../state/notices";
import { painting } from "../state/painting";
import { rerolling } from "../state/rerolling";
import { broken, frame, overlayName } from "../state/run";
import { heatStops, inkOn } from "../views/colors";
import { FlatView } from "../views/flat-view";
import { contains, entitiesAt, formatNumber, indexOf, rangeOf, valueAt } from "../views/grid";
import { SolidView } from "../views/solid-view";
import type { View } from "../views/view";
import { ResultInset } from "./paint-bar";

/** Whether the user would see a 3D grid as cubes, and not a layer at a time. */
export const wantsCubes = signal(true);
export const chosenLayer = signal(Infinity);
export const depth = computed(() => frame.value?.size[2] ?? 1);
export const layer = computed(() => Math.min(chosenLayer.value, depth.value - 1));
export const showsCubes = computed(
  () => depth.value > 1 && wantsCubes.value && !painting.value && !rerolling.value && !frame.value?.overlay,
);

const hovered = signal<Point | undefined>(undefined);

name.subscribe(() => (chosenLayer.value = Infinity));

function makeView(host: HTMLElement, cubes: boolean): View {
  const onHover = (cell: Point | undefined) => (hovered.value = cell);
  try {
    if (cubes) return new SolidView(host, onHover);
  } catch {
    notify("This browser has no WebGL, so a 3D grid is shown a layer at a time.", true);
    wantsCubes.value = false;
  }
  return new FlatView(host, onHover);
}

function describe({ type, properties }: Entity): string {
  const details = Object.entries(properties).map(([key, value]) => `${key}: ${JSON.stringify(value)}`);
  return [type, ...details].join(" · ");
}

function CellReadout() {
  const [shown, cell] = [frame.value, hovered.value];
  if (!shown || !cell || !contains(shown.size, cell)) return null;
  const index = indexOf(shown.size, cell);
  const entry = shown.legend[valueAt(shown, index)];
  const number = shown.overlay?.[index];
  if (!entry) return null;
  return (
    <output class="readout">
      <span class="swatch" style={{ background: entry.color, color: inkOn(entry.color) }}>
        {entry.symbol}
      </span>
      {entry.name !== entry.symbol && <b>{entry.name}</b>}
      <span>{cell.slice(0, depth.value > 1 ? 3 : 2).join(", ")}</span>
      {number !== undefined && (
        <b>
          {overlayName.value}: {Number.isNaN(number) ? "not reached" : formatNumber(number)}
        </b>
      )}
      {entitiesAt(shown, cell).map((entity, i) => (
        <span key={i} class="entity">
          {describe(entity)}
        </span>
      ))}
    </output>
  );
}

function OverlayKey() {
  const overlay = frame.value?.overlay;
  if (!overlay) return null;
  const [least, greatest] = rangeOf(overlay).map(formatNumber);
  return (
    <div class="key">
      {least}
      <span style={{ background: `linear-gradient(to right, ${heatStops.join()})` }} />
      {greatest}
    </div>
  );
}

export function Viewport() {
  const host = useRef<HTMLDivElement>(null);
  const empty = useComputed(() => !frame.value).value;
  useEffect(() => {
    if (!host.current || empty) return;
    const view = makeView(host.current, showsCubes.value);
    const stop = effect(() => {
      if (frame.value) view.show(frame.value, layer.value);
    });
    return () => {
      stop();
      view.dispose();
      hovered.value = undefined;
    };
  }, [showsCubes.value, empty]);
  return (
    <div class="viewport" data-painting={painting.value || rerolling.value} data-stale={broken.value}>
      <div class="view" ref={host} />
      <CellReadout />
      <OverlayKey />
      {painting.value && <ResultInset />}
    </div>
  );
}
