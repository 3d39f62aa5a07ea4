import { server } from "../protocol";
import { model, session } from "../state/run";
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
  return (
    <div class="sheet">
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
