#!/usr/bin/env node
// The gridloom command on Node. It runs in a thread of its own, command.js, since a busy thread hears no signal.
import { rmSync, writeSync } from "node:fs";
import { isatty } from "node:tty";
import { setFlagsFromString } from "node:v8";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";

// Node 20 optimises code so soon that half of a short run's time goes into code that it will not run again.
setFlagsFromString("--wasm-tiering-budget=20000000");

/** The columns and rows of stdout and stderr, where they are terminals. */
const windows = [1, 2].map((stream) => isatty(stream) && process[stream === 1 ? "stdout" : "stderr"].getWindowSize());
// The command never waits for events, so it has a port that it reads when it likes, and a bell to wake it.
const { port1: port, port2: portOfCommand } = new MessageChannel();
const bell = new Int32Array(new SharedArrayBuffer(4));
const command = new Worker(new URL("command.js", import.meta.url), {
  argv: process.argv.slice(2),
  workerData: { windows, port: portOfCommand, bell },
  transferList: [portOfCommand],
  resourceLimits: { stackSizeMb: 16 },
  // It writes to the descriptors. Node would otherwise open streams on them, and make a pipe stop blocking.
  stdout: true,
  stderr: true,
});

/**
 * Dying of the signal, rather than exiting, is what tells a shell to stop its loop too.
 * @param {NodeJS.Signals} signal
 */
async function dieOf(signal) {
  // A thread that waits for input does not end, but neither does it write a file.
  await Promise.race([command.terminate(), new Promise((resolve) => setTimeout(resolve, 200))]);
  try {
    for (let draft = receiveMessageOnPort(port); draft; draft = receiveMessageOnPort(port)) {
      rmSync(draft.message, { force: true });
    }
    if (windows[1]) writeSync(2, "\x1b[0m\r\x1b[K");
  } finally {
    // The last listener to go takes Node's own handling with it, which for SIGPIPE is to ignore it.
    process.on(signal, dieOf).removeAllListeners(signal).kill(process.pid, signal);
  }
}

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, dieOf);
command.on("message", async (message) => {
  if (message.brokenPipe) return dieOf("SIGPIPE");
  (await import("./studio.js")).obey(message, (head, body = "") => {
    port.postMessage(`${JSON.stringify(head)}\n${body}`);
    Atomics.store(bell, 0, 1);
    Atomics.notify(bell, 0);
  });
});
command.on("error", ({ message }) => writeSync(2, `error: ${message}\n`));
command.on("exit", (code) => (process.exitCode = code));
