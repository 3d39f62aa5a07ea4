import { chosenTileset, tileset } from "../state/art";
import { painting } from "../state/painting";
import { rerolling } from "../state/rerolling";
import { broken, busy, findings, frame, fresh, halt, model, overlayName } from "../state/run";
import { rerolls } from "../state/settings";
import { sheetOpen } from "../state/workbench";
import { Button } from "./controls";
import { PaintBar } from "./paint-bar";
import { RegionBar } from "./region-bar";
import { Sheet } from "./sheet";
import { Transport } from "./transport";
import { chosenLayer, depth, layer, showsCubes, Viewport, wantsCubes } from "./viewport";

const endings = { running: "stopped", done: "done", limit: "turn limit", failed: "failed" };

function Status() {
  const found = findings.value;
  const state = broken.value ? "error" : busy.value ? "running" : endings[(fresh.value && found?.status) || "running"];
  return (
    <span class="status" data-state={state}>
      {state === "running" && (
        <Button title="Stop the run where it is" onClick={halt}>
          Stop
        </Button>
      )}
      {found?.retried && <span title={`The first seed failed. This try has the seed ${found.seed}.`}>retried</span>}
      <span>{frame.value?.size.slice(0, depth.value > 1 ? 3 : 2).join("×")}</span>
      <output>{state}</output>
    </span>
  );
}

/** The chosen one stays in the list on turns when it does not exist. */
function Overlays() {
  const names = [...new Set([...(frame.value?.overlays ?? []), overlayName.value])].filter(Boolean).sort();
  if (names.length === 0) return null;
  return (
    <select
      aria-label="View"
      value={overlayName.value}
      onChange={({ currentTarget }) => (overlayName.value = currentTarget.value)}
    >
      <option value="">cells</option>
      {names.map((name) => (
        <option key={name}>{name}</option>
      ))}
    </select>
  );
}

function Layers() {
  if (depth.value === 1) return null;
  const toggle = () => {
    wantsCubes.value = !showsCubes.value;
    painting.value = rerolling.value = false;
    overlayName.value = "";
  };
  return (
    <>
      <Button icon="cube" pressed={showsCubes.value} title="Cubes, or one layer from above" onClick={toggle}>
        3D
      </Button>
      <label class="layer">
        z
        <input
          type="range"
          max={depth.value - 1}
          value={layer.value}
          onInput={({ currentTarget: { valueAsNumber: z } }) =>
            (chosenLayer.value = z < depth.value - 1 ? z : Infinity)
          }
        />
        {layer.value}
      </label>
    </>
  );
}

function Tilesets() {
  if (depth.value > 1) return null;
  return (
    <select
      aria-label="Tileset"
      value={tileset.value}
      onChange={({ currentTarget }) => (chosenTileset.value = currentTarget.value)}
    >
      <option value="">no tileset</option>
      {model.value?.tilesets.map((name) => (
        <option key={name}>{name}</option>
      ))}
    </select>
  );
}

/** Paint belongs to the first level's run, which is not on show once a part has been made anew. */
function Tools() {
  const take = (paints: boolean, rerollsParts: boolean) => {
    painting.value = paints;
    rerolling.value = rerollsParts;
  };
  const rerolled = rerolls.value.length > 0;
  return (
    <>
      <Button
        icon="brush"
        pressed={painting.value}
        disabled={rerolled}
        title={rerolled ? "Remove the rectangles first" : undefined}
        onClick={() => take(!painting.value, false)}
      >
        Paint
      </Button>
      <Button
        icon="region"
        pressed={rerolling.value}
        title="Make a part of the level anew"
        onClick={() => take(false, !rerolling.value)}
      >
        Region
      </Button>
    </>
  );
}

export function Stage() {
  const sheet = sheetOpen.value;
  return (
    <section class="stage">
      <div class="bar">
        <Button icon="sheet" pressed={sheet} title="Many seeds at once" onClick={() => (sheetOpen.value = !sheet)}>
          Seeds
        </Button>
        {!sheet && (
          <>
            <Tools />
            <Layers />
            <Overlays />
            <Tilesets />
          </>
        )}
        <Status />
      </div>
      {painting.value && !sheet && <PaintBar />}
      {(rerolling.value || rerolls.value.length > 0) && !sheet && <RegionBar />}
      {sheet ? <Sheet /> : <Viewport />}
      {!sheet && <Transport />}
    </section>
  );
}
