// The model that is being edited, and its file.
import { batch, computed, signal } from "@preact/signals";
import { Refusal, server } from "../protocol";
import { StoredMap } from "../site/storage";
import { notify } from "./notices";

const template = `<model size="41">
  <param name="loops" default="10" min="0" max="99" type="integer"/>
  <!-- The grid starts as B, with one W in the middle. -->
  <sequence values="BWAU" origin="true">
    <!-- Where "in" is found, "out" may replace it. -->
    <one in="WBB" out="WAW"/>
    <one in="WBW" out="WUW" steps="loops"/>
    <all in="A" out="W"/>
  </sequence>
</model>
`;

/** "NAME.xml" is a file in the folder. Any other name is a built-in model or a new one. */
export const name = signal("");
export const text = signal("");
/** As it was read or written last, with its own line ends. Null if there is no such file or built-in model. */
export const stored = signal<string | null>(null);
/** What the file has become while it had unsaved edits here. */
export const conflict = signal<string | undefined>(undefined);
/** Counts the changes to other files that the model may read. */
export const resourceChanges = signal(0);
export const connected = signal(true);

const withPlainLineEnds = (any: string) => any.replace(/\r\n?/g, "\n");

export const stemOf = (any: string) => any.replace(/\.xml$/i, "");

export const stem = computed(() => stemOf(name.value));
export const isFile = computed(() => name.value !== stem.value);
export const fileName = computed(() => (isFile.value ? name.value : `${name.value}.xml`));

export const edited = computed(() => name.value !== "" && text.value !== withPlainLineEnds(stored.value ?? template));

export interface Draft {
  text: string;
  stored: string | null;
}

/** The unsaved edits of the models that have been open. Only on the site is the present one among them. */
export const drafts = ON_SITE ? new StoredMap<Draft>("localStorage", "gridloom-studio/") : new Map<string, Draft>();
let stamp = "";
/** An answer about the file is out of date if this has changed since the question. */
let epoch = 0;

export const hasUnsavedEdits = () => edited.value || [...drafts.keys()].length > 0;

export async function openModel(next: string): Promise<void> {
  const file = await server.read(next);
  if (edited.value) drafts.set(name.value, { text: text.value, stored: stored.value });
  const draft = drafts.get(next);
  drafts.delete(next);
  ++epoch;
  stamp = file.stamp;
  batch(() => {
    name.value = next;
    revertTo(draft ? draft.stored : file.text);
    if (draft) text.value = draft.text;
  });
}

export function revertTo(fileText: string | null): void {
  batch(() => {
    keepEditsOver(fileText);
    text.value = withPlainLineEnds(fileText ?? template);
  });
}

export function keepEditsOver(fileText: string | null): void {
  stored.value = fileText;
  conflict.value = undefined;
}

export async function saveAs(file: string): Promise<void> {
  const written = stored.value?.includes("\r\n") ? text.value.replaceAll("\n", "\r\n") : text.value;
  ++epoch;
  ({ stamp } = await server.save(file, written, file === name.value ? stored.value : null));
  ++epoch;
  drafts.delete(name.value);
  batch(() => {
    name.value = file;
    keepEditsOver(written);
  });
  notify(`Saved ${file}`);
}

async function lookAtFile(): Promise<void> {
  const asked = epoch;
  const file = await server.read(name.value);
  if (asked !== epoch) return;
  batch(() => {
    if (file.stamp !== stamp && name.value !== "") ++resourceChanges.value;
    stamp = file.stamp;
    // Many editors remove a file for a moment when they save it.
    if (file.text === null || file.text === stored.value) conflict.value = undefined;
    else if (edited.value && withPlainLineEnds(file.text) !== text.value) conflict.value = file.text;
    else revertTo(file.text);
  });
}

export async function watchFile(): Promise<never> {
  for (;;) {
    await new Promise((resolve) => setTimeout(resolve, 400));
    connected.value = await lookAtFile().then(
      () => true,
      (error) => error instanceof Refusal && error.status !== 403,
    );
  }
}
