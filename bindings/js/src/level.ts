import {
  type Bytes,
  type FileOptions,
  loadPath,
  nameWith,
  prepare,
  type Written,
  writeToDisk,
  writtenBy,
} from "./files.js";
import type { Model } from "./model.js";
import { call, Held, Scope, wasm, whole } from "./native.js";
import { type Size, sidesOf, withOptions } from "./options.js";

export type Property = boolean | number | string | null | Property[] | { [name: string]: Property };

/** What one cell value stands for. */
export interface Value {
  symbol: string;
  name: string;
  /** As "#ff8800". */
  color: string;
  solid: boolean;
}

/** A thing that stands in a level. It has a width and a height if it covers an area. */
export interface Entity {
  type: string;
  x: number;
  y: number;
  z: number;
  width?: number;
  height?: number;
  properties: Record<string, Property>;
}

/** How pictures and maps are drawn. */
export interface Look extends FileOptions {
  /** Pixels per cell. By default it suits the grid. */
  scale?: number;
  /** A built-in name or a path. In a page it must be among `files`. */
  tileset?: string;
  /** The art for a value or a type of entity, as --art. */
  art?: Record<string, string | number>;
  /** Whether a map takes in its tilesets. By default only a new .tmj does. */
  embed?: boolean;
}

export interface ReadOptions extends Pick<Look, "files" | "onWarning" | "tileset" | "art"> {
  /** It lends its legend. */
  model?: Model;
  /** It settles a file that can be read in two ways. */
  size?: Size;
  /** The layers of a Tiled map that are the grid. By default all. */
  gridLayers?: string[];
}

/** What is left of a level after postMessage(). */
export type LevelData = Pick<
  Level,
  "model" | "seed" | "params" | "size" | "legend" | "cells" | "entities" | "meta" | "hasMap"
>;

/** @internal */
export function setLook(options: number, { scale = 0, tileset, art = {}, embed }: Look): void {
  call("options_set_scale", options, whole(scale, "the scale"));
  if (tileset !== undefined) call("options_set_tileset", options, tileset);
  for (const [value, name] of Object.entries(art)) call("options_set_art", options, value, String(name));
  if (embed !== undefined) call("options_set_embed", options, Number(embed));
}

function freeze(value: unknown): void {
  if (typeof value !== "object" || value === null || ArrayBuffer.isView(value)) return;
  Object.values(Object.freeze(value)).forEach(freeze);
}

/** A grid with its entities. It is plain data, so it needs no freeing, and changes to it count. */
export class Level {
  declare model: string;
  declare seed: number;
  declare params: Record<string, Property>;
  declare size: [number, number, number];
  declare legend: Value[];
  /** Indices into the legend: x fastest, then y, then z. */
  declare cells: Uint8Array;
  declare entities: Entity[];
  declare meta: Record<string, Property>;
  /** Whether it carries a Tiled map. That stays in the library, and only the cells can then be changed. */
  declare readonly hasMap: boolean;
  #map?: Held;

  private constructor({ model, seed, params, size, legend, cells, entities, meta }: LevelData, map?: Held) {
    Object.assign(this, { model, seed, params, size, legend, cells, entities, meta, hasMap: map !== undefined });
    this.#map = map;
    if (map) freeze(this);
  }

  /** Reads any format that --start does. */
  static load(path: string, options: ReadOptions = {}): Promise<Level> {
    return loadPath(path, options, (found) =>
      withOptions(found, (scope, native) => {
        if (options.size !== undefined) call("options_set_size", native, ...sidesOf(options.size));
        for (const name of options.gridLayers ?? []) call("options_add_grid_layer", native, name);
        setLook(native, options);
        return Level.take(scope, scope.checked("level_read", path, options.model?.held.handle ?? 0, native));
      }),
    );
  }

  /** Gives its methods back to a level that has come from a Worker. */
  static async from(data: LevelData): Promise<Level> {
    await prepare();
    if (data.hasMap) console.warn("warning: a posted level has lost its Tiled map; post its files() to keep that");
    return new Level(data);
  }

  /** @internal */
  static take(scope: Scope, handle: number): Level {
    const map = call("level_has_map", handle) ? new Held("level", handle) : undefined;
    const data = JSON.parse(scope.takeText("level_data", map ? handle : scope.own("level", handle)));
    const [width, height, depth] = data.size;
    const cells = call("level_cells", handle);
    return new Level({ ...data, cells: wasm.HEAPU8.slice(cells, cells + width * height * depth) }, map);
  }

  /** @internal */
  native(scope: Scope): number {
    if (this.#map) {
      wasm.HEAPU8.set(this.cells, call("level_cells", this.#map.handle));
      return this.#map.handle;
    }
    const json = `${JSON.stringify({ ...this, cells: undefined, hasMap: undefined }).slice(0, -1)},"cells":[${this.cells.join()}]}`;
    const read = (inner: Scope, options: number): number => inner.checked("level_read", "level.json", 0, options);
    return scope.own("level", withOptions({ files: { "level.json": json } }, read));
  }

  /** The value of a cell, or undefined outside the grid. */
  at(x: number, y: number, z = 0): Value | undefined {
    const [width, height] = this.size;
    const inside = x >= 0 && x < width && y >= 0 && y < height;
    return inside ? this.legend[this.cells[x + width * (y + height * z)]] : undefined;
  }

  /** A line of symbols per row, and an empty line between two layers. */
  text(): string {
    const [width, height] = this.size;
    const symbols = this.legend.map(({ symbol }) => symbol);
    let text = "";
    for (let row = 0; row * width < this.cells.length; ++row) {
      if (row > 0 && row % height === 0) text += "\n";
      text += `${Array.from(this.cells.subarray(row * width, (row + 1) * width), (value) => symbols[value]).join("")}\n`;
    }
    return text;
  }

  /** Its measures, such as dead_ends and solution_length. */
  analyze(): Record<string, Property> {
    return Scope.run((scope) => JSON.parse(scope.takeText("level_analyze", this.native(scope))));
  }

  /** The file of that name, in the format of its extension, and then any that it refers to, such as a map's image. */
  files(path: string, look: Look = {}): Written {
    return withOptions(look, (scope, options) => {
      setLook(options, look);
      return writtenBy(scope, options, () => scope.checked("level_save", this.native(scope), path, options));
    });
  }

  /** The first of files(), for an extension such as ".png". */
  encode(extension: string, look: Look = {}): Bytes {
    return Object.values(this.files(nameWith(extension), look))[0];
  }

  /** Writes files() to the disk, in Node. */
  save(path: string, look: Look = {}): void {
    writeToDisk(this.files(path, look));
  }
}
