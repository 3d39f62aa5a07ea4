/** One finding. The file is empty, and the line and column are 0, where there are none. */
export interface Diagnostic {
  /** All of it, as a compiler would print it. */
  text: string;
  message: string;
  file: string;
  line: number;
  column: number;
  severity: "error" | "warning" | "note";
}

/** A bad model, file or option, or a run that has failed. The file, line and column are those of the first error. */
export class GridloomError extends Error {
  override readonly name = "GridloomError";
  readonly file: string;
  readonly line: number;
  readonly column: number;

  constructor(
    message: string,
    readonly diagnostics: Diagnostic[] = [],
    /** Why a run has failed, as --json names it. Anything else is "error". */
    override readonly cause: string = "error",
  ) {
    super(message);
    const first = diagnostics.find(({ severity }) => severity === "error");
    this.file = first?.file ?? "";
    this.line = first?.line ?? 0;
    this.column = first?.column ?? 0;
  }
}
