// Moving through the turns of a run.
import { computed, signal } from "@preact/signals";
import { findings, fresh, halted, wantedTurn } from "./run";
import { chaptersOf, convert } from "./timeline";

export const playing = signal(false);
/** Turns a second, or 0 to cross the timeline in about ten seconds. */
export const speed = signal(0);

export const lastTurn = computed(() => findings.value?.turn ?? 0);

export const chapters = computed(() => chaptersOf(findings.value?.activity ?? [], lastTurn.value));
const ended = computed(() => fresh.value && findings.value?.status !== "running");
export const turn = computed(() =>
  Math.min(wantedTurn.value ?? lastTurn.value, ended.value ? lastTurn.value : Infinity),
);

function show(next: number): void {
  wantedTurn.value = ended.value && next >= lastTurn.value ? null : Math.max(next, 0);
}

export function goTo(next: number): void {
  playing.value = false;
  show(next);
}

export function step(turns: number): void {
  goTo(turn.value + turns);
}

export function goToEnd(): void {
  playing.value = halted.value = false;
  wantedTurn.value = null;
}

function turnAfter(from: number, seconds: number): number {
  if (speed.value > 0 || !ended.value) return from + seconds * (speed.value || 60);
  const duration = Math.min(lastTurn.value / 6, 10);
  const place = convert(chapters.value, from, "turns", "places") + seconds / duration;
  return place >= 1 ? lastTurn.value : convert(chapters.value, place, "places", "turns");
}

let animation = 0;

export function togglePlaying(): void {
  playing.value = !playing.value;
  cancelAnimationFrame(animation);
  let exactTurn = wantedTurn.value ?? 0;
  let before: number | undefined;
  const advance = (now: number) => {
    if (!playing.value) return;
    // A page that was hidden goes on from where it was.
    exactTurn = turnAfter(exactTurn, Math.min(now - (before ?? now), 250) / 1000);
    before = now;
    show(Math.floor(exactTurn));
    playing.value = wantedTurn.value !== null;
    animation = requestAnimationFrame(advance);
  };
  animation = requestAnimationFrame(advance);
}
