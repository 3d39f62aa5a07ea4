// What the site does at its start, and the local studio does not.
import { batch, effect } from "@preact/signals";
import type { Recipe } from "../protocol";
import { type Draft, drafts, edited, name, resourceChanges, stored, text } from "../state/document";
import { notify, report } from "../state/notices";
import { params, recipe, rerolls, seed, size, strokes } from "../state/settings";
import { switchTo } from "../state/workbench";
import { files, isModelFile, loadFiles } from "./files";
import { importDropped } from "./importing";
import { followLink } from "./links";
import { forgetful, StoredMap } from "./storage";

/** Two tabs may have different edits of one model. */
const tab = new StoredMap<Recipe & Draft & { edited: boolean }>("sessionStorage", "gridloom-studio/");

async function resume(model: string): Promise<void> {
  const last = tab.get("run");
  if (last?.name !== model) return switchTo(model);
  if (last.edited) drafts.set(model, { text: last.text, stored: last.stored });
  await switchTo(model);
  batch(() => {
    seed.value = last.seed;
    size.value = last.size ?? "";
    params.value = last.params;
    rerolls.value = last.rerolls ?? [];
  });
  strokes.value = last.strokes;
}

function keepWork(): void {
  effect(() => {
    if (edited.value) drafts.set(name.value, { text: text.value, stored: stored.value });
    else drafts.delete(name.value);
  });
  effect(() => tab.set("run", { ...recipe.value, stored: stored.value, edited: edited.value }));
  effect(() => {
    if (forgetful.value) notify("This browser will not keep your work. Download the model before you leave.", true);
  });
}

/** The stamp follows the models, but not every picture. */
function followResources(): void {
  let before = files.peek();
  files.subscribe((now) => {
    const paths = [...before.keys(), ...now.keys()];
    if (paths.some((path) => !isModelFile(path) && before.get(path) !== now.get(path))) ++resourceChanges.value;
    before = now;
  });
}

function listenToDrops(): void {
  const onDrag = (event: DragEvent) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    // The editor would paste the file's text.
    event.stopPropagation();
    document.body.classList.toggle("dropping", event.type === "dragover");
    if (event.type === "drop") importDropped(event.dataTransfer).catch(report);
  };
  for (const type of ["dragover", "dragleave", "drop"] as const) addEventListener(type, onDrag, { capture: true });
}

/** Opens what a link carries, or else that model as this tab left it. */
export async function startSite(model: string): Promise<void> {
  await loadFiles().catch(() => (forgetful.value = true));
  try {
    if (!(await followLink()) && model) await resume(model);
  } catch (error) {
    report(error);
  }
  keepWork();
  followResources();
  listenToDrops();
  addEventListener("hashchange", () => followLink().catch(report));
}
