// The C library, whose functions are named here without their prefix.
import { type Diagnostic, GridloomError } from "./errors.js";
import create, { type Wasm } from "./gridloom-wasm.js";

export type Argument = number | bigint | string | Uint8Array;

export let wasm: Wasm;
let loading: Promise<void> | undefined;

/** Loads on first use, since a Worker would miss its first messages while the module awaited that. */
export function ready(): Promise<void> {
  loading ??= create().then(
    (loaded) => {
      wasm = loaded;
    },
    (error) => {
      loading = undefined;
      throw error;
    },
  );
  return loading;
}

export const toBytes = (data: string | ArrayBuffer | ArrayBufferView): Uint8Array => {
  if (typeof data === "string") return new TextEncoder().encode(data);
  if (data instanceof ArrayBuffer) return new Uint8Array(data);
  if (ArrayBuffer.isView(data)) return new Uint8Array(data.buffer, data.byteOffset, data.byteLength);
  throw new TypeError(`expected text or bytes, not ${data}`);
};

/** A copy with a final zero, which the caller frees. */
export function copyIn(bytes: Uint8Array): number {
  const pointer = wasm._malloc(bytes.length + 1);
  if (!pointer) throw new GridloomError("out of memory");
  wasm.HEAPU8.set(bytes, pointer);
  wasm.HEAPU8[pointer + bytes.length] = 0;
  return pointer;
}

/** WebAssembly would drop a fraction, or the high bits of a number that is too large. */
export function whole(number: number, name: string, most = 2 ** 31 - 1): number {
  if (Number.isInteger(number) && Math.abs(number) <= most) return number;
  throw new GridloomError(`${name} must be a whole number up to ${most}, not ${number}`);
}

export const long = (number: number, name: string): bigint => BigInt(whole(number, name, Number.MAX_SAFE_INTEGER));

export const field = (struct: number, index = 0): number => wasm.HEAP32[(struct >> 2) + index];
export const textField = (struct: number, index: number): string => wasm.UTF8ToString(field(struct, index));

export function diagnosticAt(struct: number): Diagnostic {
  const [text, message, file] = [0, 1, 2].map((index) => textField(struct, index));
  const severity = (["error", "warning", "note"] as const)[field(struct, 5)];
  return { text, message, file, line: field(struct, 3), column: field(struct, 4), severity };
}

/** Texts and bytes are lent for the time of the call. */
export function call(name: string, ...values: Argument[]): number {
  const lent: number[] = [];
  const lend = (value: Argument): number | bigint => {
    if (typeof value === "number" || typeof value === "bigint") return value;
    if (typeof value === "string" && value.includes("\0")) throw new GridloomError("a text has a null character");
    return lent[lent.push(copyIn(toBytes(value))) - 1];
  };
  try {
    return wasm[`_gridloom_${name}`](...values.map(lend));
  } finally {
    for (const pointer of lent) wasm._free(pointer);
  }
}

/** The results of a function that takes an index, and gives null past the last. */
export function items(name: string, ...values: Argument[]): number[] {
  const found: number[] = [];
  for (let item = call(name, ...values, 0); item; item = call(name, ...values, found.length)) found.push(item);
  return found;
}

/** Frees all that is put in it when the work is done, so that nothing waits for the garbage collector. */
export class Scope {
  #undo: (() => void)[] = [];

  static run<T>(work: (scope: Scope) => T): T {
    const scope = new Scope();
    try {
      return work(scope);
    } finally {
      for (const undo of scope.#undo) undo();
    }
  }

  own(kind: string, handle: number): number {
    this.#undo.push(() => call(`${kind}_free`, handle));
    return handle;
  }

  /** Room for the library to write to. */
  room(bytes: number): number {
    const pointer = copyIn(new Uint8Array(bytes));
    this.#undo.push(() => wasm._free(pointer));
    return pointer;
  }

  /** Calls a function that ends with a place for an error, and throws that. */
  checked(name: string, ...values: Argument[]): number {
    const place = this.room(4);
    const result = call(name, ...values, place);
    const error = field(place);
    if (!error) return result;
    this.own("error", error);
    const [message, cause] = ["message", "cause"].map((part) => wasm.UTF8ToString(call(`error_${part}`, error)));
    throw new GridloomError(message, items("error_diagnostic", error).map(diagnosticAt), cause);
  }

  takeText(name: string, ...values: Argument[]): string {
    return wasm.UTF8ToString(this.own("bytes", this.checked(name, ...values)));
  }
}

const collector = new FinalizationRegistry<[string, number]>(([kind, handle]) => call(`${kind}_free`, handle));

/** A handle that lives until it is freed, or else until its holder is collected. */
export class Held {
  #handle: number;

  constructor(
    private readonly kind: string,
    handle: number,
  ) {
    this.#handle = handle;
    collector.register(this, [kind, handle], this);
  }

  get handle(): number {
    if (!this.#handle) throw new GridloomError(`this ${this.kind} has been disposed of`);
    return this.#handle;
  }

  free(): void {
    collector.unregister(this);
    call(`${this.kind}_free`, this.#handle);
    this.#handle = 0;
  }
}
