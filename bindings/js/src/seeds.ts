import { GridloomError } from "./errors.js";
import { call, ready, whole } from "./native.js";

/** As for --seed: a signed 32-bit number stays as it is, and a larger one or a word is hashed. */
export type Seed = number | bigint | string;

/** @internal */
export function nativeSeed(seed?: Seed): number {
  if (seed === undefined) return call("seed_fresh");
  if (typeof seed === "number" && !Number.isSafeInteger(seed)) {
    throw new GridloomError(`a seed must be a whole number, a bigint or a text, not ${seed}`);
  }
  return call("seed_from_text", String(seed));
}

/** The seeds of --count, from `first` itself at index 0. Neighbouring numbers would give levels that look alike. */
export async function derivedSeed(first: Seed, index: number): Promise<number> {
  await ready();
  return call("seed_derived", nativeSeed(first), whole(index, "the index"));
}
