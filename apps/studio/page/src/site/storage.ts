// What a reload must not lose, but for files. Web storage is written at once, so it has even the last keystroke.
import { signal } from "@preact/signals";

/** Whether the browser has refused to keep something. */
export const forgetful = signal(false);

/** Like a Map, in the storage of the whole site or of this tab. Where the browser refuses, it is only a Map. */
export class StoredMap<Value> {
  private refused = new Map<string, Value>();

  constructor(
    private storage: "localStorage" | "sessionStorage",
    private prefix: string,
  ) {}

  keys(): string[] {
    const stored = attempt(() => Object.keys(window[this.storage])) ?? [];
    const own = stored.filter((key) => key.startsWith(this.prefix)).map((key) => key.slice(this.prefix.length));
    return [...new Set([...own, ...this.refused.keys()])];
  }

  get(key: string): Value | undefined {
    const stored = () => JSON.parse(window[this.storage].getItem(this.prefix + key) ?? "null") ?? undefined;
    return this.refused.get(key) ?? attempt(stored);
  }

  set(key: string, value: Value): void {
    this.refused.set(key, value);
    attempt(() => {
      window[this.storage].setItem(this.prefix + key, JSON.stringify(value));
      this.refused.delete(key);
    });
  }

  delete(key: string): void {
    this.refused.delete(key);
    attempt(() => window[this.storage].removeItem(this.prefix + key));
  }
}

function attempt<Result>(use: () => Result): Result | undefined {
  try {
    return use();
  } catch {
    forgetful.value = true;
    return undefined;
  }
}
