// Taking in the files and folders that the user opens or drops.
import { notify } from "../state/notices";
import { galleryOpen, switchTo } from "../state/workbench";
import { changeFiles, files, isModelFile } from "./files";

export const extensions = [".xml", ".png", ".vox", ".txt", ".csv", ".json", ".tmx", ".tmj", ".tsx", ".tsj"];
const mostMegabytes = 32;
const mostFiles = 5000;

/** A file, with its path in the folder that was dropped. */
type Given = [path: string, file: File];

/** The name of an XML file's first element. Without its zeros, UTF-16 is as good as ASCII for that. */
function rootOf(bytes: Uint8Array): string {
  const text = new TextDecoder().decode(bytes.subarray(0, 1 << 16)).replaceAll("\0", "");
  return /<([a-z]+)/.exec(text.replace(/<!--.*?(-->|$)/gs, ""))?.[1] ?? "";
}

/** Where a model would look for the file. */
function placeOf(given: string, bytes: Uint8Array): string {
  const path = given.replace(/\.(png|vox)$/i, (extension) => extension.toLowerCase());
  const inResources = /.*\/((grammars|rules|samples|tilesets|universes)\/.*)/.exec(path)?.[1];
  const root = /\.xml$/i.test(path) ? rootOf(bytes) : "";
  const folder = root === "tileset" || root === "universe" ? `${root}s/` : "";
  return inResources ?? folder + path.slice(path.lastIndexOf("/") + 1);
}

const some = (names: string[]) => names.slice(0, 3).join(", ") + (names[3] ? ` and ${names.length - 3} more` : "");

function objectionTo({ name, size }: File): string | undefined {
  if (!extensions.some((each) => name.toLowerCase().endsWith(each))) return `a model reads ${extensions.join(" ")}`;
  if (name.startsWith(".")) return "hidden files are not read";
  return size > mostMegabytes << 20 ? `a file may have ${mostMegabytes} MB` : undefined;
}

export async function importFiles(given: Given[]): Promise<void> {
  const taken = new Map<string, Uint8Array>();
  const leftOut = new Map<string, string[]>();
  const leaveOut = (name: string, reason: string) => leftOut.set(reason, [...(leftOut.get(reason) ?? []), name]);
  for (const [path, file] of given) {
    const objection = objectionTo(file);
    const bytes = objection ? new Uint8Array() : new Uint8Array(await file.arrayBuffer());
    const place = placeOf(path, bytes);
    if (objection || taken.has(place)) leaveOut(file.name, objection ?? "another file has the same name");
    else taken.set(place, bytes);
  }
  const differs = (path: string) =>
    files.value.has(path) && indexedDB.cmp(files.value.get(path), taken.get(path)) !== 0;
  const replaced = [...taken.keys()].filter(differs);
  if (replaced.length > 0 && !confirm(`Replace ${some(replaced)} in this browser?`)) return;
  await changeFiles([...taken]);

  const isProgram = (bytes: Uint8Array) => !["grammar", "define", "colors", "models"].includes(rootOf(bytes));
  const models = [...taken].filter(([path, bytes]) => isModelFile(path) && isProgram(bytes)).map(([path]) => path);
  if (models.length > 1) galleryOpen.value = true;
  else if (models[0]) await switchTo(models[0]);

  const lines = [...leftOut].map(([reason, names]) => `Left out ${some(names)}: ${reason}.`);
  const picture = taken.size === 1 ? /^([^/]*)\.png$/.exec([...taken.keys()].join())?.[1] : undefined;
  if (picture) lines.unshift(`A model can use it as sample="${picture}" or file="${picture}".`);
  if (taken.size > 0) lines.unshift(`Added ${some([...taken.keys()])}.`);
  notify(lines.join(" ") || "That folder is empty.", leftOut.size > 0);
}

async function gather(entry: FileSystemEntry, found: Given[]): Promise<void> {
  if (entry.isFile) {
    const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
    if (found.push([entry.fullPath, file]) > mostFiles) throw new Error(`That is more than ${mostFiles} files.`);
    return;
  }
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const next = () => new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
  for (let batch = await next(); batch.length > 0; batch = await next()) {
    for (const inner of batch) if (!inner.name.startsWith(".")) await gather(inner, found);
  }
}

export async function importDropped({ items }: DataTransfer): Promise<void> {
  // The items are gone once the event is over.
  const dropped = [...items].map((item) => ({ entry: item.webkitGetAsEntry(), file: item.getAsFile() }));
  const found: Given[] = [];
  for (const { entry, file } of dropped) {
    if (entry?.isDirectory) await gather(entry, found);
    else if (file) found.push([file.name, file]);
  }
  await importFiles(found);
}
