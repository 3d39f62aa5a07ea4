// The library calls back only during a call to it, so one C function of each kind serves whoever is listening now.
import type { Diagnostic } from "./errors.js";
import { diagnosticAt, wasm } from "./native.js";

export interface Listeners {
  /** By default warnings go to console.warn. */
  onWarning?: (warning: Diagnostic) => void;
  /** Takes the message of each <log>. */
  onLog?: (message: string) => void;
  /** Called about 50 times a second. The limit is 0 if there is none. Return false to cancel. */
  onProgress?: (turns: number, limit: number) => unknown;
}

let listeners: Listeners = {};
/** No exception can pass through the library, so that of a callback waits here until it has returned. */
let thrown: unknown[] = [];

export function listening<T>(now: Listeners, work: () => T): T {
  const outer = { listeners, thrown };
  const mine: unknown[] = [];
  [listeners, thrown] = [now, mine];
  try {
    const result = work();
    if (mine.length === 0) return result;
  } catch (error) {
    mine.push(error);
  } finally {
    ({ listeners, thrown } = outer);
  }
  throw mine[0];
}

/** Makes the C function when it is first needed. After an exception it only returns 0. */
export function callback(signature: string, body: (...values: never[]) => unknown): () => number {
  let pointer = 0;
  const guarded = (_user: number, ...values: never[]): unknown => {
    try {
      return thrown.length > 0 ? 0 : body(...values);
    } catch (error) {
      thrown.push(error);
      return 0;
    }
  };
  return () => (pointer ||= wasm.addFunction(guarded, signature));
}

export const logger = callback("vii", (struct: number) => {
  const diagnostic = diagnosticAt(struct);
  if (diagnostic.severity === "note") listeners.onLog?.(diagnostic.message);
  else if (listeners.onWarning) listeners.onWarning(diagnostic);
  else console.warn(diagnostic.text);
});

export const progress = callback("iijj", (turns: bigint, limit: bigint) =>
  Number(listeners.onProgress?.(Number(turns), Number(limit)) !== false),
);
