// Answers one message at a time with the studio's WebAssembly.
import instantiate, { type Engine } from "./engine.js";

export interface Question {
  code: WebAssembly.Module;
  /** Those that this worker does not have yet. */
  files: [path: string, bytes: Uint8Array][];
  route: string;
  request: string;
}

export type Answer = { status: number; body: Uint8Array<ArrayBuffer> } | { crash: string };

let loaded: Engine | undefined;

const load = (code: WebAssembly.Module) =>
  new Promise<Engine>((resolve, reject) => {
    instantiate({
      instantiateWasm: (imports, done) => void WebAssembly.instantiate(code, imports).then(done, reject),
    }).then(resolve, reject);
  });

function answer(engine: Engine, { files, route, request }: Question): Answer {
  const addresses: number[] = [];
  const copyIn = (data: string | Uint8Array) => {
    const bytes = typeof data === "string" ? new TextEncoder().encode(`${data}\0`) : data;
    const address = engine._malloc(bytes.length + 1);
    if (address === 0) throw new Error("out of memory");
    engine.HEAPU8.set(bytes, address);
    addresses.push(address);
    return address;
  };
  for (const [path, bytes] of files) engine._putFile(copyIn(path), copyIn(bytes), bytes.length);
  const status = engine._answer(copyIn(route), copyIn(request));
  for (const address of addresses) engine._free(address);
  return { status, body: engine.HEAPU8.slice(engine._bodyStart(), engine._bodyStart() + engine._bodyLength()) };
}

addEventListener("message", async ({ data }: MessageEvent<Question>) => {
  try {
    loaded ??= await load(data.code);
    postMessage(answer(loaded, data));
  } catch (error) {
    postMessage({ crash: String(error) } satisfies Answer);
  }
});
