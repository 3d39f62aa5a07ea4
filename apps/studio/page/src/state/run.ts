// Keeps a run on the server in step with the recipe, and the frame in step with the turn that is wanted.
import { batch, computed, effect, signal } from "@preact/signals";
import { type Findings, type Frame, type Model, type Problem, Refusal, server } from "../protocol";
import { resourceChanges } from "./document";
import { report } from "./notices";
import { recipe } from "./settings";

/** The last one that loaded. It stays on show while the text has errors. */
export const model = signal<Model | undefined>(undefined);
export const findings = signal<Findings | undefined>(undefined);
export const frame = signal<Frame | undefined>(undefined);
/** The turn to show, or null to follow the run to its end. */
export const wantedTurn = signal<number | null>(null);
export const overlayName = signal("");
/** Whether the user has told an unfinished run to wait. */
export const halted = signal(false);

const loadProblems = signal<Problem[]>([]);
const current = signal<{ session: number; aborter: AbortController } | undefined>(undefined);
const scoutedSession = signal(0);

export const session = computed(() => current.value?.session);
export const broken = computed(() => loadProblems.value.some(({ severity }) => severity === "error"));
/** Whether the findings are those of the recipe as it is now. */
export const fresh = computed(() => scoutedSession.value === session.value);
export const busy = computed(
  () => !broken.value && !halted.value && (!fresh.value || findings.value?.status === "running"),
);
export const problems = computed(() => {
  const failure = fresh.value ? findings.value?.failure : undefined;
  return failure ? [failure, ...loadProblems.value] : loadProblems.value;
});

/** Makes a function that starts the task, or has it run once more if it is under way. */
function oneAtATime(task: () => Promise<void>): () => void {
  let running = false;
  let due = false;
  return async () => {
    due = true;
    if (running) return;
    running = true;
    while (due) {
      due = false;
      // The task then starts outside any effect, which would come to depend on all that it reads.
      await Promise.resolve().then(task).catch(recover);
    }
    running = false;
  };
}

/** The server drops the oldest run when many pages are open. */
function recover(error: unknown): void {
  if (error instanceof Refusal && error.status === 410) reopen();
  else report(error);
}

export async function closeRun(): Promise<void> {
  const old = current.value;
  current.value = undefined;
  old?.aborter.abort();
  if (old) await server.close(old.session);
}

const reopen = oneAtATime(async () => {
  await closeRun();
  if (recipe.value.name === "") return;
  const opened = await server.open(recipe.value);
  batch(() => {
    loadProblems.value = opened.problems;
    if (!("session" in opened)) return;
    model.value = opened;
    current.value = { session: opened.session, aborter: new AbortController() };
  });
});

let scoutSentAt: number | undefined;

const scout = oneAtATime(async () => {
  if (!current.value || halted.value) return;
  const { session, aborter } = current.value;
  scoutSentAt = performance.now();
  const found = await server.scout(session, overlayName.value, aborter.signal).finally(() => (scoutSentAt = undefined));
  aborter.signal.throwIfAborted();
  batch(() => {
    findings.value = found;
    scoutedSession.value = session;
  });
  if (found.status === "running") scout();
});

const seek = oneAtATime(async () => {
  if (!current.value || wantedTurn.value === null) return;
  const { session, aborter } = current.value;
  const reached = await server.seek(session, wantedTurn.value, overlayName.value, aborter.signal);
  aborter.signal.throwIfAborted();
  if (!reached) seek();
  else if (wantedTurn.value !== null) frame.value = reached;
});

/** Lets the run wait where it is. One that is deep in a long turn can only be cancelled. */
export function halt(): void {
  halted.value = true;
  if (scoutSentAt !== undefined && performance.now() - scoutSentAt > 500) reopen();
}

/** Takes the last model off the stage. */
export function forgetRun(): void {
  void closeRun().catch(report);
  batch(() => {
    model.value = findings.value = frame.value = undefined;
    loadProblems.value = [];
    wantedTurn.value = null;
    overlayName.value = "";
  });
  reopen();
}

export function startRunning(): void {
  const seedOfTry = computed(() => findings.value?.seed);
  for (const cause of [recipe, resourceChanges]) {
    cause.subscribe(() => {
      halted.value = false;
      reopen();
    });
  }
  for (const cause of [current, overlayName, halted]) cause.subscribe(scout);
  for (const cause of [current, overlayName, wantedTurn, seedOfTry]) cause.subscribe(seek);
  effect(() => {
    if (wantedTurn.value === null && fresh.value) frame.value = findings.value;
  });
}
