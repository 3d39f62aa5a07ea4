import { signal } from "@preact/signals";

export const notice = signal<{ text: string; bad: boolean } | undefined>(undefined);

let timer = 0;

export function notify(text: string, bad = false): void {
  notice.value = { text, bad };
  clearTimeout(timer);
  timer = setTimeout(() => (notice.value = undefined), bad ? 7000 : 3500);
}

export function messageOf(error: unknown): string {
  return error instanceof Error ? error.message : String(error);
}

/** Cancelling is no failure. */
export function report(error: unknown): void {
  if (!(error instanceof DOMException && error.name === "AbortError")) notify(messageOf(error), true);
}
