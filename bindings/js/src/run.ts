import { type Listeners, listening, progress } from "./callbacks.js";
import { type Bytes, nameWith, writtenBy } from "./files.js";
import { Level } from "./level.js";
import { call, Held, long, Scope, wasm, whole } from "./native.js";
import { type Size, sidesOf, withOptions } from "./options.js";
import { nativeSeed, type Seed } from "./seeds.js";

export interface RunOptions extends Listeners {
  /** By default a fresh one, which the level then tells. */
  seed?: Seed;
  size?: Size;
  /** The cells and entities to start from, in the place of a size. */
  start?: Level;
  /** The rectangle of `start` to make anew. The rest stays as it is. */
  region?: readonly [x: number, y: number, width: number, height: number];
  /** The turn limit, 0 for none. */
  steps?: number;
  /** How many other seeds to try if the run fails by chance. */
  retries?: number;
  /** In seconds. */
  timeout?: number;
}

export type Status = "running" | "done" | "limit";

/** @internal */
export function setRunOptions(
  scope: Scope,
  options: number,
  { size, start, region, steps, retries, timeout, onProgress }: RunOptions,
): void {
  if (size !== undefined) call("options_set_size", options, ...sidesOf(size));
  if (start !== undefined) call("options_set_start", options, start.native(scope));
  if (region !== undefined) {
    const [x, y, width, height] = region;
    call("options_set_region", options, ...[x, y, width, height].map((number) => whole(number, "region")));
  }
  if (steps !== undefined) call("options_set_steps", options, long(steps, "steps"));
  if (retries !== undefined) call("options_set_retries", options, whole(retries, "retries"));
  if (timeout !== undefined) call("options_set_timeout", options, Number(timeout));
  if (onProgress !== undefined) call("options_set_progress", options, progress(), 0);
}

/** One execution of a model, turn by turn. A run that fails throws GridloomError. */
export class Run {
  readonly #held: Held;
  readonly #listeners: Listeners;
  #playing = false;

  /** @internal */
  constructor(model: number, asked: RunOptions) {
    this.#listeners = asked;
    this.#held = withOptions(asked, (scope, options) => {
      setRunOptions(scope, options, asked);
      return new Held("run", scope.checked("run_new", model, nativeSeed(asked.seed), options));
    });
  }

  get turns(): number {
    return Number(call("run_turns", this.#held.handle));
  }

  /** Plays up to that many turns. */
  step(turns = 1): Status {
    return (["running", "done", "limit"] as const)[this.#play("run_step", long(turns, "turns"))];
  }

  finish(): Level {
    this.#play("run_finish");
    return this.level();
  }

  /** Makes the next step fail. */
  cancel(): void {
    call("run_cancel", this.#held.handle);
  }

  /** A copy of the grid as it is now. */
  level(): Level {
    return Scope.run((scope) => Level.take(scope, scope.checked("run_level", this.#held.handle)));
  }

  /** The numbers of a <layer>, in the order of the cells. */
  layer(name: string): Float32Array {
    return Scope.run((scope) => {
      const count = scope.checked("run_layer", this.#held.handle, name, 0, 0);
      const numbers = scope.room(4 * count);
      scope.checked("run_layer", this.#held.handle, name, numbers, count);
      return wasm.HEAPF32.slice(numbers >> 2, (numbers >> 2) + count);
    });
  }

  /** A <layer> as a 16-bit ".png", as ".csv", or as the heights of a ".glb". */
  encodeLayer(name: string, extension: string): Bytes {
    const path = nameWith(extension);
    return withOptions({}, (scope, options) =>
      writtenBy(scope, options, () => scope.checked("run_save_layer", this.#held.handle, name, path, options)),
    )[path];
  }

  /** Frees it now. The garbage collector would too. */
  dispose(): void {
    this.#refuseInCallback();
    this.#held.free();
  }

  #refuseInCallback(): void {
    if (this.#playing) throw new TypeError("a run cannot be played or disposed of from its own callback");
  }

  #play(name: string, ...values: bigint[]): number {
    this.#refuseInCallback();
    this.#playing = true;
    try {
      return listening(this.#listeners, () => Scope.run((scope) => scope.checked(name, this.#held.handle, ...values)));
    } finally {
      this.#playing = false;
    }
  }
}
