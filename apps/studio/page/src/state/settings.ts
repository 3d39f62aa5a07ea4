// What decides a run besides the model's text.
import { batch, computed, signal } from "@preact/signals";
import type { Recipe, Reroll, Stroke } from "../protocol";
import { name, text } from "./document";

export const seed = signal("1");
/** Empty for the model's own. */
export const size = signal("");
/** Only those that the user has set. */
export const params = signal<Record<string, string>>({});
export const strokes = signal<Stroke[]>([]);
export const rerolls = signal<Reroll[]>([]);

const firstSeed = computed(() => rerolls.value[0]?.formerSeed ?? seed.value);

const unpainted = computed(() => ({
  text: text.value,
  seed: firstSeed.value,
  size: size.value || undefined,
  params: params.value,
}));

export const recipe = computed<Recipe>(() => ({
  ...unpainted.value,
  name: name.value,
  seed: seed.value,
  strokes: strokes.value,
  rerolls: rerolls.value,
}));

export function shuffleSeed(): void {
  seed.value = String(Math.floor(Math.random() * 1_000_000));
}

export function setParam(key: string, value: string | undefined): void {
  const { [key]: _old, ...others } = params.value;
  params.value = value === undefined ? others : { ...others, [key]: value };
}

export function resetSettings(): void {
  batch(() => {
    size.value = "";
    params.value = {};
    strokes.value = [];
    rerolls.value = [];
  });
}

// What was painted in the middle of one run means nothing in another.
unpainted.subscribe(() => {
  const painted = strokes.peek();
  if (painted.some(({ turn }) => turn > 0)) strokes.value = painted.filter(({ turn }) => turn === 0);
});
