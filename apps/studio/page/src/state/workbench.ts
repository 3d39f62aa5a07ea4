// Which part of the studio is on show.
import { signal } from "@preact/signals";
import { isFile, name, openModel, saveAs } from "./document";
import { messageOf, notify } from "./notices";
import { painting } from "./painting";
import { playing } from "./player";
import { rerolling } from "./rerolling";
import { forgetRun } from "./run";
import { resetSettings } from "./settings";

export const galleryOpen = signal(false);
export const sheetOpen = signal(false);
export const askingForName = signal(false);
/** Set to move the editor's cursor. */
export const placeToReveal = signal({ line: 0, column: 0 });

export async function switchTo(model: string): Promise<void> {
  if (model !== name.value) {
    await openModel(model);
    resetSettings();
    forgetRun();
  }
  galleryOpen.value = sheetOpen.value = painting.value = rerolling.value = playing.value = false;
}

export function save(): void {
  if (isFile.value) saveAs(name.value).catch((error) => notify(`Not saved: ${messageOf(error)}`, true));
  else askingForName.value = name.value !== "";
}
