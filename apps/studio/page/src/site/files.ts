// The user's files, which the browser keeps in IndexedDB for all tabs of the site.
import { signal } from "@preact/signals";

/** By path. A change makes a new map. */
export const files = signal(new Map<string, Uint8Array>());

export const isModelFile = (path: string) => /^[^/]*\.xml$/i.test(path);

/** Null removes the file. */
export type Change = [path: string, bytes: Uint8Array | null];

let database: IDBDatabase | undefined;
let otherTabs: BroadcastChannel | undefined;

const resultOf = <Result>(request: IDBRequest<Result>) =>
  new Promise<Result>((resolve, reject) => {
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error);
  });

function apply(changes: Change[]): void {
  const next = new Map(files.peek());
  for (const [path, bytes] of changes) {
    if (bytes) next.set(path, bytes);
    else next.delete(path);
  }
  files.value = next;
}

export async function loadFiles(): Promise<void> {
  const opening = indexedDB.open("gridloom-studio", 1);
  opening.onupgradeneeded = () => opening.result.createObjectStore("files");
  database = await resultOf(opening);
  otherTabs = new BroadcastChannel("gridloom-studio");
  otherTabs.onmessage = ({ data }) => apply(data);
  const store = database.transaction("files").objectStore("files");
  const [paths, contents] = await Promise.all([resultOf(store.getAllKeys()), resultOf(store.getAll())]);
  apply(paths.map((path, i) => [String(path), contents[i]]));
}

/** Makes all of the changes, or none. */
export async function changeFiles(changes: Change[]): Promise<void> {
  const transaction = database?.transaction("files", "readwrite");
  if (transaction) {
    const store = transaction.objectStore("files");
    for (const [path, bytes] of changes) {
      if (bytes) store.put(bytes, path);
      else store.delete(path);
    }
    await new Promise((resolve, reject) => {
      transaction.oncomplete = resolve;
      transaction.onabort = () => reject(new Error(`the browser would not keep it (${transaction.error?.name})`));
    });
  }
  apply(changes);
  otherTabs?.postMessage(changes);
}
