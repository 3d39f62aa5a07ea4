// Runs the command's WebAssembly on Node's own files, and tells Emscripten what it does not ask Node about them.
import { fstatSync } from "node:fs";
import { parentPort, workerData } from "node:worker_threads";
import instantiate from "./command-wasm.js";

/** @type {{ windows: (false | [number, number])[], drafts: MessagePort }} */
const { windows, drafts } = workerData;
// EPIPE and O_EXCL, as Emscripten numbers them.
const brokenPipe = 64;
const exclusive = 0o200;

/** @param {{ FS: any, ENV: Record<string, string | undefined> }} runtime */
function connect({ FS, ENV }) {
  Object.assign(ENV, process.env);
  const { open, write } = FS;
  FS.open = (/** @type {string} */ path, /** @type {number} */ flags, /** @type {number} */ mode) => {
    // Only a draft is opened so. No other file ever gets its name.
    if (flags & exclusive) drafts.postMessage(path);
    const stream = open(path, flags, mode);
    stream.seekable = fstatSync(stream.nfd).isFile();
    return stream;
  };
  FS.write = (/** @type {unknown[]} */ ...given) => {
    try {
      return write(...given);
    } catch (error) {
      if (error.errno !== brokenPipe || process.platform === "win32") throw error;
      parentPort.postMessage({ brokenPipe: true });
      Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0);
    }
  };
  FS.init();
  for (const [index, window] of [false, ...windows].entries()) {
    FS.getStream(index).tty = window && { ops: { ioctl_tiocgwinsz: () => [window[1], window[0]] } };
  }
}

await instantiate({ arguments: process.argv.slice(2), thisProgram: "gridloom", preRun: connect });
