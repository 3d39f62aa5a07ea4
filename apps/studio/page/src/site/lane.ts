// A Worker, and the messages that wait for it. A busy Worker hears nothing, and without special headers it can share no
// flag with the page. So a long answer is cancelled by ending the Worker, and the next message starts another.
import { files } from "./files";
import type { Answer, Question } from "./worker";

/** Longer than a slice of a run, after which the Worker is free again by itself. */
const graceMilliseconds = 250;

let compiled: Promise<WebAssembly.Module> | undefined;

/** Not compileStreaming(), which needs a server that knows the type of the file. */
async function compile(): Promise<WebAssembly.Module> {
  if (location.protocol === "file:") throw new Error("a browser runs it only from a web server, not from a file");
  const response = await fetch("engine.wasm");
  if (!response.ok) throw new Error(`the server answers ${response.status} for engine.wasm`);
  return WebAssembly.compile(await response.arrayBuffer());
}

export class Lane {
  private worker: Worker | undefined;
  private filesOfWorker = new Map<string, Uint8Array>();
  private queue: Promise<unknown> = Promise.resolve();

  get started(): boolean {
    return this.worker !== undefined;
  }

  /** Any of the signals cancels it. */
  ask(route: string, request: object, signals: AbortSignal[] = []): Promise<Response> {
    const response = this.queue.then(() => this.serve(route, JSON.stringify(request), signals));
    this.queue = response.catch(() => {});
    return response;
  }

  /** Has the Worker start afresh once it has answered all that waits. */
  restart(): void {
    this.queue = this.queue.then(() => this.end());
  }

  private end(): void {
    this.worker?.terminate();
    this.worker = undefined;
    this.filesOfWorker = new Map();
  }

  private takeNewFiles(): Question["files"] {
    const present = files.peek();
    if ([...this.filesOfWorker.keys()].some((path) => !present.has(path))) this.end();
    const changed = [...present].filter(([path, bytes]) => this.filesOfWorker.get(path) !== bytes);
    this.filesOfWorker = present;
    return changed;
  }

  private async serve(route: string, request: string, signals: AbortSignal[]): Promise<Response> {
    compiled ??= compile();
    const code = await compiled;
    for (const signal of signals) signal.throwIfAborted();
    const question: Question = { code, files: this.takeNewFiles(), route, request };
    this.worker ??= new Worker("worker.js", { type: "module" });
    const answer = await answerOf(this.worker, question, signals);
    if ("crash" in answer) this.end();
    for (const signal of signals) signal.throwIfAborted();
    return "crash" in answer
      ? new Response(`The engine stopped: ${answer.crash}`, { status: 500 })
      : new Response(answer.body, { status: answer.status });
  }
}

function answerOf(worker: Worker, question: Question, signals: AbortSignal[]): Promise<Answer> {
  const listening = new AbortController();
  return new Promise<Answer>((resolve) => {
    const giveUp = () => setTimeout(() => resolve({ crash: "cancelled" }), graceMilliseconds);
    for (const signal of signals) signal.addEventListener("abort", giveUp, { signal: listening.signal });
    worker.onmessage = ({ data }) => resolve(data);
    worker.onerror = ({ message }) => resolve({ crash: message ?? "worker.js did not load" });
    worker.postMessage(question);
  }).finally(() => listening.abort());
}
