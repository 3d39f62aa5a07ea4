import { type Diagnostic, GridloomError } from "./errors.js";
import { type FileOptions, loadPath, prepare, type Written, writtenBy } from "./files.js";
import { Level, type Look, setLook, type Value } from "./level.js";
import { type Argument, call, field, Held, items, long, Scope, textField, toBytes, wasm, whole } from "./native.js";
import { type Size, sidesOf, withOptions } from "./options.js";
import { Run, type RunOptions, setRunOptions } from "./run.js";
import { nativeSeed } from "./seeds.js";

export interface LoadOptions extends FileOptions {
  params?: Record<string, string | number | boolean>;
  /** The size of runs that ask for none. */
  size?: Size;
  /** The folder that holds rules/, samples/ and tilesets/. */
  resources?: string;
  /** An XML file of colours. */
  palette?: string;
  /** In seconds. */
  timeout?: number;
}

/** As --frames, --every, --fps and --panel. */
export interface RecordOptions extends RunOptions, Look {
  frames?: number;
  every?: number;
  fps?: number;
  panel?: boolean;
}

/** What a <param> declares. */
export interface Parameter {
  name: string;
  type: "number" | "integer" | "flag" | "text";
  /** As for --set. */
  default: string;
  help: string;
  /** Infinite where there is no bound. */
  min: number;
  max: number;
  choices: string[];
}

function parameterAt(struct: number): Parameter {
  const [name, value, , help, type] = [0, 1, 2, 3, 4].map((index) => textField(struct, index));
  const [min, max] = wasm.HEAPF64.subarray((struct >> 3) + 3);
  const choices: string[] = [];
  for (const list = field(struct, 5); field(list, choices.length); ) choices.push(textField(list, choices.length));
  return { name, type: type as Parameter["type"], default: value, help, min, max, choices };
}

function valueAt(struct: number): Value {
  const color = `#${field(struct, 2).toString(16).padStart(6, "0")}`;
  return { symbol: textField(struct, 0), name: textField(struct, 1), color, solid: field(struct, 3) !== 0 };
}

/** Long enough to do some work, and short enough for a page to stay smooth. */
const SLICE_MILLISECONDS = 12;

/** A loaded program with its parameters set. */
export class Model {
  readonly name: string;
  readonly description: string;
  readonly size: [number, number, number];
  readonly parameters: Parameter[];
  /** The values of the starting grid. */
  readonly legend: Value[];
  readonly warnings: Diagnostic[] = [];
  /** @internal */
  readonly held: Held;

  private constructor(asked: LoadOptions, how: string, ...source: Argument[]) {
    const onWarning = (warning: Diagnostic): void => {
      this.warnings.push(warning);
      if (asked.onWarning) asked.onWarning(warning);
      else console.warn(warning.text);
    };
    this.held = withOptions({ ...asked, onWarning }, (scope, options) => {
      for (const [name, value] of Object.entries(asked.params ?? {}))
        call("options_set_param", options, name, String(value));
      if (asked.size !== undefined) call("options_set_size", options, ...sidesOf(asked.size));
      if (asked.resources !== undefined) call("options_set_resource_folder", options, asked.resources);
      if (asked.palette !== undefined) call("options_set_palette", options, asked.palette);
      if (asked.timeout !== undefined) call("options_set_timeout", options, Number(asked.timeout));
      return new Held("model", scope.checked(how, ...source, options));
    });
    const info = call("model_get_info", this.held.handle);
    this.name = textField(info, 0);
    this.description = textField(info, 1);
    this.size = [field(info, 2), field(info, 3), field(info, 4)];
    this.parameters = items("model_param", this.held.handle).map(parameterAt);
    this.legend = items("model_value", this.held.handle).map(valueAt);
  }

  static async builtIn(): Promise<string[]> {
    await prepare();
    return items("built_in_model").map((name) => wasm.UTF8ToString(name));
  }

  /** Loads a built-in model, or a path with all that it names: from the disk in Node, and from its server in a page. */
  static load(pathOrName: string, options: LoadOptions = {}): Promise<Model> {
    return loadPath(pathOrName, options, (found) => new Model({ ...options, ...found }, "model_load", pathOrName));
  }

  /** Loads XML. `name` stands for its file in messages, and among `files`. */
  static async parse(
    xml: string | ArrayBuffer | ArrayBufferView,
    options: LoadOptions & { name?: string } = {},
  ): Promise<Model> {
    await prepare();
    const bytes = toBytes(xml);
    const files = options.files ?? (options.resources || options.palette ? undefined : {});
    return new Model({ ...options, files }, "model_parse", bytes, bytes.length, options.name ?? "model");
  }

  /** Makes a level, or throws GridloomError. */
  run(options: RunOptions = {}): Level {
    const run = this.start(options);
    try {
      return run.finish();
    } finally {
      run.dispose();
    }
  }

  /** As run(), but lets other work in between its turns. One turn of a search or a wfc can still be long. */
  async runAsync(options: RunOptions & { signal?: AbortSignal } = {}): Promise<Level> {
    const run = this.start(options);
    try {
      for (let turns = 1; ; await new Promise((resume) => setTimeout(resume))) {
        options.signal?.throwIfAborted();
        for (const end = performance.now() + SLICE_MILLISECONDS; performance.now() < end; ) {
          const before = performance.now();
          if (run.step(turns) !== "running") return run.level();
          turns = performance.now() - before < 1 ? Math.min(2 * turns, 4096) : Math.ceil(turns / 2);
        }
      }
    } finally {
      run.dispose();
    }
  }

  /** As run(), but plays no turn yet. */
  start(options: RunOptions = {}): Run {
    return new Run(this.held.handle, options);
  }

  /** The files of a run: "maze.gif" is a looping GIF, and "{frame}.png" a file for each frame. */
  record(path: string, asked: RecordOptions = {}): Written {
    return withOptions(asked, (scope, options) => {
      const { frames = 0, every = 0, fps = 0, panel = false } = asked;
      setRunOptions(scope, options, asked);
      setLook(options, asked);
      call("options_set_recording", options, whole(frames, "frames"), long(every, "every"), Number(fps), Number(panel));
      return writtenBy(scope, options, () =>
        scope.checked("record", this.held.handle, nativeSeed(asked.seed), path, options),
      );
    });
  }

  /** The level with the greatest measure, or the least, among that many seeds. */
  bestOf(candidates: number, by: string, asked: RunOptions & { least?: boolean } = {}): Level {
    const seed = withOptions(asked, (scope, options) => {
      const best = scope.room(4);
      wasm.HEAP32[best >> 2] = nativeSeed(asked.seed);
      setRunOptions(scope, options, asked);
      scope.checked(
        "best_of",
        this.held.handle,
        best,
        whole(candidates, "candidates"),
        by,
        Number(!!asked.least),
        options,
      );
      return field(best);
    });
    return this.run({ ...asked, seed });
  }

  /** A level to start from. The cells are indices into the legend, and all 0 by default. */
  level(size: Size, cells?: ArrayLike<number>): Level {
    const [width, height, depth] = sidesOf(size);
    const bytes = cells ? Uint8Array.from(cells) : new Uint8Array(width * height * depth);
    if (bytes.length !== width * height * depth || (cells && bytes.some((value, index) => value !== cells[index]))) {
      throw new GridloomError("the cells must fit the size, and be indices into the model's legend");
    }
    return Scope.run((scope) =>
      Level.take(scope, scope.checked("level_new", this.held.handle, width, height, depth, bytes)),
    );
  }

  /** Frees it now. The garbage collector would too. */
  dispose(): void {
    this.held.free();
  }
}
