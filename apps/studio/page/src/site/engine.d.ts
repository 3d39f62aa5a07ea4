// What Emscripten makes of apps/studio/worker/main.cpp. Text is passed by its address, and ends in a zero.
export interface Engine {
  HEAPU8: Uint8Array;
  _malloc(length: number): number;
  _free(address: number): void;
  _putFile(path: number, bytes: number, length: number): void;
  _answer(route: number, request: number): number;
  _bodyStart(): number;
  _bodyLength(): number;
}

export default function instantiate(options: {
  instantiateWasm(imports: WebAssembly.Imports, done: (instance: WebAssembly.Instance) => void): void;
}): Promise<Engine>;
