import { goTo, goToEnd, step, togglePlaying } from "./state/player";
import { shuffleSeed } from "./state/settings";
import { galleryOpen, save } from "./state/workbench";

const withControl: Record<string, () => void> = { s: save, Enter: togglePlaying };

const alone: Record<string, (event: KeyboardEvent) => void> = {
  " ": togglePlaying,
  ArrowLeft: ({ shiftKey }) => step(shiftKey ? -10 : -1),
  ArrowRight: ({ shiftKey }) => step(shiftKey ? 10 : 1),
  Home: () => goTo(0),
  End: goToEnd,
  r: shuffleSeed,
};

/** The space bar presses a button only if the keyboard has led to it. */
let reachedByTab: EventTarget | null = null;

function belongsToTarget({ target, key }: KeyboardEvent): boolean {
  if (!(target instanceof HTMLElement) || target.closest(".timeline")) return false;
  return target.closest("input, select, dialog, .editor") !== null || (key === " " && target === reachedByTab);
}

export function listenToKeys(): void {
  addEventListener("keyup", ({ key, target }) => {
    if (key === "Tab") reachedByTab = target;
  });
  addEventListener("keydown", (event) => {
    if (galleryOpen.value || event.altKey) return;
    const controlled = event.ctrlKey || event.metaKey;
    const action = controlled ? withControl[event.key] : !belongsToTarget(event) && alone[event.key];
    if (!action) return;
    event.preventDefault();
    action(event);
  });
}
