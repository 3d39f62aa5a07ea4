// A link carries its model and settings after the #, which no server sees: #model=maze&seed=7&set=branches%3D12.
// Any text but a built-in model's, and what was painted or made anew, are packed into &with=.
import { batch } from "@preact/signals";
import { deflateSync, inflateSync, strFromU8, strToU8 } from "fflate";
import { type Reroll, type Stroke, server } from "../protocol";
import { drafts, edited, isFile, stem, stemOf, stored, text } from "../state/document";
import { params, rerolls, seed, size, strokes } from "../state/settings";
import { switchTo } from "../state/workbench";

interface Packed {
  text?: string;
  strokes?: Stroke[];
  rerolls?: Reroll[];
}

const mostPackedBytes = 4 << 20;

function pack(contents: Packed): string {
  const base64 = btoa(strFromU8(deflateSync(strToU8(JSON.stringify(contents))), true));
  return base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

function unpack(packed: string): Packed {
  try {
    const bytes = strToU8(atob(packed.replaceAll("-", "+").replaceAll("_", "/")), true);
    const contents = JSON.parse(strFromU8(inflateSync(bytes, { out: new Uint8Array(mostPackedBytes) })));
    const isStroke = (stroke: Stroke) => Number.isInteger(stroke.turn) && Array.isArray(stroke.cells);
    const isReroll = (reroll: Reroll) => typeof reroll.formerSeed === "string";
    const listsAreSound = (contents.strokes ?? []).every(isStroke) && (contents.rerolls ?? []).every(isReroll);
    if (typeof (contents.text ?? "") === "string" && listsAreSound) return contents;
  } catch {
    // Whatever is wrong with it, the user can do only one thing.
  }
  throw new Error("This link is cut short or damaged. Ask for the whole of it.");
}

export function linkToRun(): string {
  const parts = new URLSearchParams({ model: stem.value, seed: seed.value });
  if (size.value) parts.set("size", size.value);
  for (const [key, value] of Object.entries(params.value)) parts.append("set", `${key}=${value}`);
  const contents: Packed = {};
  if (isFile.value || edited.value || stored.value === null) contents.text = text.value;
  if (strokes.value.length > 0) contents.strokes = strokes.value;
  if (rerolls.value.length > 0) contents.rerolls = rerolls.value;
  if (Object.keys(contents).length > 0) parts.set("with", pack(contents));
  return `${location.origin}${location.pathname}#${parts}`;
}

/** One under which the text replaces none of the user's own edits. */
function freeName(wanted: string, linked: string): string {
  for (let number = 1; ; ++number) {
    const candidate = number === 1 ? wanted : `${wanted}-${number}`;
    if ((drafts.get(candidate)?.text ?? linked) === linked) return candidate;
  }
}

/** Opens what the address carries, if anything, and takes it out of the address, so that a reload keeps later edits. */
export async function followLink(): Promise<boolean> {
  const parts = new URLSearchParams(location.hash.slice(1));
  // It must not pass for the name of a file.
  const model = stemOf(parts.get("model") ?? "").replace(/[./\\]/g, "_");
  if (model === "") return false;
  history.replaceState(null, "", location.pathname + location.search);
  const contents = parts.has("with") ? unpack(parts.get("with") ?? "") : {};
  const linked = contents.text ?? (await server.read(model)).text;
  if (linked === null) throw new Error(`This link is to "${model}", which is not a built-in model.`);
  await switchTo(freeName(model, linked));
  const settings = parts.getAll("set").map((setting) => /^([^=]*)=?(.*)/s.exec(setting)?.slice(1) ?? []);
  batch(() => {
    text.value = linked;
    seed.value = parts.get("seed") ?? "1";
    size.value = parts.get("size") ?? "";
    params.value = Object.fromEntries(settings);
    rerolls.value = contents.rerolls ?? [];
  });
  strokes.value = contents.strokes ?? [];
  return true;
}
