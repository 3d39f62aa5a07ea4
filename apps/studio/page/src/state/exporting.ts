// Taking the level on show out of the studio.
import { zipSync } from "fflate";
import { type Format, type Hello, server } from "../protocol";
import { files, isModelFile } from "../site/files";
import { tileset } from "./art";
import { edited, fileName, isFile, name, stem, stored, text } from "./document";
import { regionText } from "./rerolling";
import { findings, frame, session } from "./run";
import { params, rerolls, seed, size, strokes } from "./settings";

/** Null for the result. */
const shownTurn = () => (frame.value?.status === "running" ? frame.value.turn : null);

export const hasStart = () => rerolls.value.length > 0 || strokes.value.some(({ turn }) => turn === 0);
export const startFileName = () => `${stem.value}-start.json`;

function offer(file: Blob, target: string): void {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(file), download: target });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

function fetchFile(target: string, turn: number | null, image = false): Promise<Blob> {
  if (session.value === undefined) throw new Error("The model has errors, so there is no level to download.");
  return server.download(session.value, target, turn, tileset.value, image);
}

export async function download({ extension, hasImage }: Format): Promise<void> {
  const base = `${stem.value}-${seed.value}`.replace(/[^\p{L}\p{N}_-]+/gu, "_");
  const turn = shownTurn();
  const file = await fetchFile(base + extension, turn);
  const image = hasImage ? await fetchFile(base + extension, turn, true) : undefined;
  if (!image?.size) return offer(file, base + extension);
  const bytesOf = async (part: Blob) => new Uint8Array(await part.arrayBuffer());
  const archive = zipSync({ [base + extension]: await bytesOf(file), [`${base}.tiles.png`]: await bytesOf(image) });
  offer(new Blob([new Uint8Array(archive)]), `${base}${extension}.zip`);
}

export async function downloadModel(): Promise<void> {
  offer(new Blob([text.value]), fileName.value);
}

export async function downloadStart(): Promise<void> {
  offer(await fetchFile(startFileName(), 0), startFileName());
}

const shellWord = (word: string) => (/^[\w./=+-]+$/.test(word) ? word : `'${word.replaceAll("'", "'\\''")}'`);
const asPath = (path: string) => (path.startsWith("-") ? `./${path}` : path);

/** The command that makes the level on show, from the folder where the studio was started. */
export function commandLine({ folder, resources }: Hello): { command: string; caveats: string[] } {
  const unsaved = edited.value || stored.value === null;
  const file = isFile.value || unsaved ? `${folder ? `${folder}/` : ""}${fileName.value}` : name.value;
  const turn = shownTurn();
  const region = rerolls.value.at(-1);
  // A turn limit would stop the first try, so this names the seed of the one on show.
  const shownSeed = turn && findings.value?.retried ? String(findings.value.seed) : seed.value;
  const words = ["gridloom", "run", asPath(file)];
  words.push(...(/^-\D/.test(shownSeed) ? [`--seed=${shownSeed}`] : ["--seed", shownSeed]));
  if (size.value) words.push("--size", size.value);
  for (const [key, value] of Object.entries(params.value)) words.push("--set", `${key}=${value}`);
  const hasResources = ON_SITE ? [...files.value.keys()].some((path) => !isModelFile(path)) : resources !== "";
  if (hasResources) words.push("--resources", asPath(resources));
  if (hasStart()) words.push("--start", asPath(startFileName()));
  if (region) words.push("--region", regionText(region));
  const tilesetFolder = folder && tileset.value.includes(".") ? `${folder}/` : "";
  if (tileset.value) words.push("--tileset", asPath(tilesetFolder + tileset.value));
  if (turn) words.push("--steps", String(turn));
  const paintedLater = strokes.value.some((stroke) => stroke.turn > 0 && stroke.turn <= (turn ?? Infinity));
  const caveats = [
    ON_SITE && file !== stem.value && `Download the model, ${fileName.value}, first.`,
    ON_SITE && hasResources && "Your images go in samples/ or rules/, as the model uses them.",
    !ON_SITE && unsaved && `Save the model as ${fileName.value} first.`,
    hasStart() && `It needs the start, ${startFileName()}, from the Download menu.`,
    paintedLater && !region && "It leaves out what was painted during the run.",
    turn === 0 && "It makes the result, not the starting grid.",
  ];
  return { command: words.map(shellWord).join(" "), caveats: caveats.filter((caveat) => caveat !== false) };
}
