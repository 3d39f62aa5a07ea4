// What Emscripten makes of the C interface. A pointer is a number, and an int64_t a bigint.
export interface Wasm {
  [name: `_gridloom_${string}`]: (...values: (number | bigint)[]) => number;
  HEAPU8: Uint8Array;
  HEAP32: Int32Array;
  HEAPF32: Float32Array;
  HEAPF64: Float64Array;
  _malloc(bytes: number): number;
  _free(pointer: number): void;
  UTF8ToString(pointer: number): string;
  addFunction(callback: (...values: never[]) => unknown, signature: string): number;
}

export default function create(): Promise<Wasm>;
