#!/usr/bin/env node
// The gridloom command on Node. It runs in a thread of its own, command.js, since a busy thread hears no signal.
import { rmSync, writeSync } from "node:fs";
import { isatty } from "node:tty";
import { MessageChannel, receiveMessageOnPort, Worker } from "node:worker_threads";

/** The columns and rows of stdout and stderr, where they are terminals. */
const windows = [1, 2].map((stream) => isatty(stream) && process[stream === 1 ? "stdout" : "stderr"].getWindowSize());
const { port1: drafts, port2: draftsOfCommand } = new MessageChannel();
const command = new Worker(new URL("command.js", import.meta.url), {
  argv: process.argv.slice(2),
  workerData: { windows, drafts: draftsOfCommand },
  transferList: [draftsOfCommand],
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
    for (let draft = receiveMessageOnPort(drafts); draft; draft = receiveMessageOnPort(drafts)) {
      rmSync(draft.message, { force: true });
    }
    if (windows[1]) writeSync(2, "\x1b[0m\r\x1b[K");
  } finally {
    // The last listener to go takes Node's own handling with it, which for SIGPIPE is to ignore it.
    process.on(signal, dieOf).removeAllListeners(signal).kill(process.pid, signal);
  }
}

for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"]) process.on(signal, dieOf);
command.on("message", ({ brokenPipe }) => brokenPipe && dieOf("SIGPIPE"));
command.on("exit", (code) => (process.exitCode = code));
