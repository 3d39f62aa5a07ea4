// Runs the command's WebAssembly on Node's own files, and tells Emscripten what it does not ask Node about them.
import { fstatSync, fsyncSync } from "node:fs";
import { parentPort, receiveMessageOnPort, workerData } from "node:worker_threads";
import instantiate from "./command-wasm.js";

/** @typedef {import("node:worker_threads").MessagePort} Port */

/** @type {{ windows: (false | [number, number])[], port: Port, bell: Int32Array }} */
const { windows, port, bell } = workerData;
const parent = /** @type {Port} */ (parentPort);
/** O_EXCL, as Emscripten numbers it. */
const exclusive = 0o200;

/** @param {{ FS: any, ERRNO_CODES: Record<string, number>, ENV: Record<string, string | undefined> }} runtime */
function connect({ FS, ERRNO_CODES, ENV }) {
  Object.assign(ENV, process.env);
  const { open, write, close } = FS;
  FS.open = (/** @type {string} */ path, /** @type {number} */ flags, /** @type {number} */ mode) => {
    // Only a draft is opened so. No other file ever gets its name.
    if (flags & exclusive) port.postMessage(path);
    const stream = open(path, flags, mode);
    stream.seekable = fstatSync(stream.nfd).isFile();
    return stream;
  };
  FS.write = (/** @type {unknown[]} */ ...given) => {
    try {
      return write(...given);
    } catch (/** @type {any} */ error) {
      if (error.errno !== ERRNO_CODES.EPIPE || process.platform === "win32") throw error;
      parent.postMessage({ brokenPipe: true });
      for (;;) hear(true);
    }
  };
  FS.close = (/** @type {{ flags: number, nfd: number, position: number }} */ stream) => {
    // Emscripten's fsync() does nothing.
    try {
      if (stream.flags & exclusive && stream.position > 0) fsyncSync(stream.nfd);
    } catch (/** @type {any} */ { code }) {
      if (code === "EIO" || code === "ENOSPC") throw new FS.ErrnoError(ERRNO_CODES[code]);
    }
    close(stream);
  };
  FS.init();
  for (const [index, window] of [undefined, ...windows].entries()) {
    FS.getStream(index).tty = window && { ops: { ioctl_tiocgwinsz: () => [window[1], window[0]] } };
  }
}

/** @param {boolean} wait */
function hear(wait) {
  for (;;) {
    Atomics.store(bell, 0, 0);
    const received = receiveMessageOnPort(port);
    if (received || !wait) return received?.message;
    Atomics.wait(bell, 0, 0);
  }
}

/** @type {(message: object, body: Uint8Array<ArrayBuffer>) => void} */
const tell = (message, body) => parent.postMessage({ ...message, body }, [body.buffer]);

await instantiate({ arguments: process.argv.slice(2), thisProgram: "gridloom", preRun: connect, hear, tell });
