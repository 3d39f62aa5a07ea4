import { server } from "../protocol";
import { findings, model, session } from "../state/run";
import { seed } from "../state/settings";
import { sheetOpen } from "../state/workbench";
import { Thumbnail } from "./thumbnail";

/** The results of many seeds. */
export function Sheet() {
  const open = session.value;
  const choose = (chosen: string) => {
    seed.value = chosen;
    sheetOpen.value = false;
  };
  const [width, height, depth] = findings.value?.size ?? [1, 1, 1];
  const aspect = depth > 1 ? 1.2 : Math.min(Math.max(width / height, 0.5), 3);
  return (
    <div class="sheet" style={{ "--aspect": aspect }}>
      {model.value?.seeds.map(String).map((each) => (
        <button key={each} type="button" class="card" onClick={() => choose(each)}>
          <Thumbnail
            version={open ?? 0}
            fetch={open === undefined ? undefined : (signal) => server.thumbnail(open, each, signal)}
          />
          <small>{each}</small>
        </button>
      ))}
    </div>
  );
}
