/// <reference types="node" />
// Where paths lead: to the files that are given, else to Node's disk, else to the page's server.
import type * as NodeFs from "node:fs";
import { callback, type Listeners } from "./callbacks.js";
import { GridloomError } from "./errors.js";
import { call, copyIn, field, items, ready, type Scope, toBytes, wasm } from "./native.js";

/** Contents by path, such as "rules/room.png". */
export type Files = Record<string, string | ArrayBuffer | ArrayBufferView>;

export type Bytes = Uint8Array<ArrayBuffer>;
/** Bytes by path, in the order of writing. */
export type Written = Record<string, Bytes>;

export interface FileOptions extends Pick<Listeners, "onWarning"> {
  /** They take the place of the disk, or of the page's server. */
  files?: Files;
}

let disk: typeof NodeFs | undefined;
/** What the library has looked for in vain during a load in a page. */
let missed: Set<string> | undefined;
let lent = 0;

/** @internal */
export async function prepare(): Promise<void> {
  // A name in a variable keeps bundlers for the web from looking for it.
  const name = "node:fs";
  if (globalThis.process?.versions?.node) disk ??= await import(/* @vite-ignore */ /* webpackIgnore: true */ name);
  await ready();
}

const reader = callback("iiii", (pointer: number, length: number) => {
  const path = wasm.UTF8ToString(pointer);
  missed?.add(path);
  if (!disk?.existsSync(path) || !disk.statSync(path).isFile()) return 0;
  const bytes = disk.readFileSync(path);
  wasm._free(lent);
  lent = 0;
  lent = copyIn(bytes);
  wasm.HEAP32[length >> 2] = bytes.length;
  return lent;
});

/** @internal */
export function nativeFiles(scope: Scope, files?: Files): number {
  const handle = scope.own("files", call("files_new", files && !missed ? 0 : reader(), 0));
  for (const [path, content] of Object.entries(files ?? {})) {
    const bytes = toBytes(content);
    scope.checked("files_add", handle, path, bytes, bytes.length);
  }
  return handle;
}

/** A file's name that ends in the extension, with or without its dot. @internal */
export const nameWith = (extension: string): string => `level.${extension.replace(/^\./, "")}`;

/** What `write` saves through the options. @internal */
export function writtenBy(scope: Scope, options: number, write: () => void): Written {
  const handle = nativeFiles(scope, {});
  if (disk) call("files_set_folder", handle, process.cwd().replaceAll("\\", "/"));
  call("options_set_files", options, handle);
  write();
  const length = scope.room(4);
  const read = (path: number): [string, Bytes] => {
    const bytes = scope.own("bytes", scope.checked("files_read", handle, path, length));
    return [wasm.UTF8ToString(path), wasm.HEAPU8.slice(bytes, bytes + field(length))];
  };
  return Object.fromEntries(items("files_path", handle).map(read));
}

/** Each file takes its name only once all are whole. @internal */
export function writeToDisk(files: Written): void {
  if (!disk) throw new GridloomError("only Node has a disk to save to; files() gives the bytes");
  const draftOf = (path: string): string => `${path}.${process.pid}.part`;
  try {
    for (const [path, bytes] of Object.entries(files)) {
      disk.mkdirSync(path.replace(/[^/\\]*$/, "."), { recursive: true });
      disk.writeFileSync(draftOf(path), bytes, { flush: true });
    }
    for (const path of Object.keys(files).reverse()) disk.renameSync(draftOf(path), path);
  } finally {
    for (const path of Object.keys(files)) disk.rmSync(draftOf(path), { force: true });
  }
}

async function download(path: string): Promise<ArrayBuffer | undefined> {
  const response = await fetch(path.split("/").map(encodeURIComponent).join("/"));
  // Many servers answer with their front page for a file that they lack.
  const found = response.ok && !response.headers.get("content-type")?.startsWith("text/html");
  return found ? response.arrayBuffer() : undefined;
}

/**
 * Loads a path and all that it names. The library cannot wait for a download, so in a page the load is tried again
 * until it asks for nothing new. A name without an extension is built in, and needs none.
 * @internal
 */
export async function loadPath<T>(path: string, options: FileOptions, load: (options: FileOptions) => T): Promise<T> {
  await prepare();
  if (disk || options.files || !path.includes(".")) return load(options);
  const files: Files = {};
  for (const asked = new Set<string>(); ; ) {
    missed = new Set();
    try {
      load({ files, onWarning: () => {} });
    } catch {
      // The last load throws it again, unless a download mends it.
    }
    const wanted = [...missed].filter((each) => !asked.has(each));
    missed = undefined;
    if (wanted.length === 0) return load({ ...options, files });
    const downloads = await Promise.all(wanted.map(download));
    for (const [index, each] of wanted.entries()) {
      asked.add(each);
      if (downloads[index]) files[each] = downloads[index];
    }
  }
}
