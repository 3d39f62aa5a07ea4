// The tileset with which the result is drawn and downloaded.
import { computed, effect, signal } from "@preact/signals";
import { server } from "../protocol";
import { report } from "./notices";
import { frame, fresh, model, session } from "./run";

export const chosenTileset = signal("");
/** Empty for plain colours. */
export const tileset = computed(() => (model.value?.tilesets.includes(chosenTileset.value) ? chosenTileset.value : ""));
/** The result in that art, while it is on show. */
export const artwork = signal<ImageBitmap | undefined>(undefined);

const showsFlatResult = computed(() => {
  const shown = frame.value;
  const ended = shown?.status === "done" || shown?.status === "limit";
  return fresh.value && ended && shown.size[2] === 1 && !shown.overlay;
});

export function startDrawingArt(): void {
  effect(() => {
    artwork.value = undefined;
    if (tileset.value === "" || !showsFlatResult.value || session.value === undefined) return;
    let wanted = true;
    server
      .download(session.value, "level.png", null, tileset.value)
      .then(createImageBitmap)
      .then(
        (picture) => {
          if (wanted) artwork.value = picture;
        },
        (error) => wanted && report(error),
      );
    return () => (wanted = false);
  });
}
