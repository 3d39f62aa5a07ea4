import { callback } from "./callbacks.js";
import { GridloomError } from "./errors.js";
import { type Bytes, type FileOptions, loadPath, nameWith, writtenBy } from "./files.js";
import { call, Held, Scope, wasm, whole } from "./native.js";
import { withOptions } from "./options.js";
import { nativeSeed, type Seed } from "./seeds.js";

const CHANGES = ["objectChange", "nodeActive", "nodeComplete", "nodeIncomplete", "questComplete"] as const;

/** As --nodes, --depth, --branching and --optional. */
export interface QuestOptions extends FileOptions {
  seed?: Seed;
  nodes?: number;
  depth?: number;
  branching?: number;
  optional?: number;
  /** Called once an event and all that it triggers have been handled. It may send more. */
  onChange?: (change: QuestChange) => void;
}

/** The task of bringing an object into a state, once the nodes in `after` are complete. */
export interface QuestNode {
  id: number;
  object: string;
  state: string;
  relevant: boolean;
  after: number[];
}

/** An event of the solution. One that is triggered needs nobody to send it. */
export interface QuestStep {
  object: string;
  event: string;
  state: string;
  node: number;
  triggered: boolean;
}

/** For the quest's completion the node is -1, and the texts are empty. */
export interface QuestChange {
  kind: (typeof CHANGES)[number];
  node: number;
  object: string;
  state: string;
}

/** Where the changes go during a send(). */
let told: QuestChange[] = [];

const listener = callback("viiiii", (kind: number, node: number, object: number, state: number) => {
  told.push({ kind: CHANGES[kind], node, object: wasm.UTF8ToString(object), state: wasm.UTF8ToString(state) });
});

/** A quest, and one player's way through it. */
export class Quest {
  readonly seed: number;
  readonly nodes: QuestNode[];
  readonly solution: QuestStep[];
  readonly #held: Held;
  readonly #untold: QuestChange[] = [];
  readonly #onChange: QuestOptions["onChange"];

  private constructor(universe: string, asked: QuestOptions) {
    const { nodes = 0, depth = 0, branching = 3, optional = 0.2 } = asked;
    this.seed = nativeSeed(asked.seed);
    this.#onChange = asked.onChange;
    this.#held = withOptions(asked, (scope, options) => {
      const shape = [whole(nodes, "nodes"), whole(depth, "depth"), whole(branching, "branching"), Number(optional)];
      call("options_set_quest", options, ...shape);
      return new Held("quest", scope.checked("quest_load", universe, this.seed, options));
    });
    ({ nodes: this.nodes, solution: this.solution } = JSON.parse(new TextDecoder().decode(this.encode(".json"))));
    call("quest_listen", this.#held.handle, listener(), 0);
  }

  /** Generates one from a universe, which is found as Model.load() finds a model. */
  static load(universe: string, options: QuestOptions = {}): Promise<Quest> {
    return loadPath(universe, options, (found) => new Quest(universe, { ...options, ...found }));
  }

  get complete(): boolean {
    return call("quest_is_complete", this.#held.handle) !== 0;
  }

  /** Whether the event has changed the object. */
  send(object: string, event: string): boolean {
    told = this.#untold;
    const changed = Scope.run((scope) => scope.checked("quest_send", this.#held.handle, object, event));
    for (let change = this.#untold.shift(); change; change = this.#untold.shift()) this.#onChange?.(change);
    return changed !== 0;
  }

  state(object: string): string {
    const state = call("quest_object_state", this.#held.handle, object);
    if (!state) throw new GridloomError(`the universe has no object '${object}'`);
    return wasm.UTF8ToString(state);
  }

  status(node: number): "inactive" | "active" | "complete" {
    if (!this.nodes[node]) throw new GridloomError(`this quest has no node ${node}`);
    return (["inactive", "active", "complete"] as const)[call("quest_node_status", this.#held.handle, node)];
  }

  /** The quest as ".json", ".dot" or ".svg". */
  encode(extension: string): Bytes {
    const path = nameWith(extension);
    return withOptions({}, (scope, options) =>
      writtenBy(scope, options, () => scope.checked("quest_save", this.#held.handle, path, options)),
    )[path];
  }

  /** The progress as JSON, which the same quest can take up again. */
  saveState(): string {
    return Scope.run((scope) => scope.takeText("quest_save_state", this.#held.handle));
  }

  restoreState(state: string): void {
    Scope.run((scope) => scope.checked("quest_restore_state", this.#held.handle, state));
  }

  /** Frees it now. The garbage collector would too. */
  dispose(): void {
    this.#held.free();
  }
}
