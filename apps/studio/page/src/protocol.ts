// The requests that apps/studio/routes.cpp answers. Each is a JSON object, sent by POST or to a Worker.
import { askWorkers } from "./site/transport";

export type Size = [width: number, height: number, depth: number];
export type Point = [x: number, y: number, z: number];

export interface AttributeSpec {
  name: string;
  help: string;
  fallback: string;
  numeric: boolean;
  choices: string[];
}

export interface ElementSpec {
  name: string;
  help: string;
  attributes: AttributeSpec[];
  parts: ElementSpec[];
  holdsNodes: boolean;
}

export interface Language {
  model: ElementSpec;
  nodes: ElementSpec[];
  anywhere: ElementSpec[];
  commonAttributes: AttributeSpec[];
  rootAttributes: AttributeSpec[];
  functions: string[];
}

export interface Format {
  extension: string;
  hasImage: boolean;
}

export interface Hello {
  version: string;
  model: string;
  folder: string;
  resources: string;
  formats: Format[];
  language: Language;
}

export interface Shelves {
  builtIn: { name: string; description: string }[];
  files: string[];
}

export interface Place {
  /** From 1, or 0 for none in the model's own text. */
  line: number;
  column: number;
}

export interface Problem extends Place {
  severity: "error" | "warning";
  message: string;
}

export interface Parameter {
  name: string;
  type: "number" | "integer" | "flag" | "text";
  help: string;
  fallback: string;
  min: number | null;
  max: number | null;
  choices: string[];
}

export interface Pattern {
  size: Size;
  /** For each cell, no colour for a wildcard and several for a union. */
  cells: string[][];
}

export interface OutlineNode {
  kind: string;
  label: string;
  depth: number;
  line: number;
  rules: { input: Pattern; output: Pattern }[];
}

interface LegendEntry {
  symbol: string;
  name: string;
  color: string;
}

export interface Stroke {
  turn: number;
  symbol: string;
  /** The x, y and z of each cell, in one list. */
  cells: number[];
}

export interface Region {
  x: number;
  y: number;
  width: number;
  height: number;
}

export interface Reroll extends Region {
  /** That of the level before it. */
  formerSeed: string;
}

/** All that decides a run. */
export interface Recipe {
  name: string;
  text: string;
  seed: string;
  size: string | undefined;
  params: Record<string, string>;
  strokes: Stroke[];
  /** The seed is that of the last. */
  rerolls: Reroll[];
}

export interface Model {
  session: number;
  description: string;
  size: string;
  legend: LegendEntry[];
  parameters: Parameter[];
  outline: OutlineNode[];
  seeds: number[];
  tilesets: string[];
  problems: Problem[];
}

export interface Entity {
  type: string;
  x: number;
  y: number;
  z: number;
  width: number;
  height: number;
  properties: Record<string, unknown>;
}

interface Marker {
  entity: number;
  stencil: number;
  color: string;
  radius: number;
}

export interface Frame {
  turn: number;
  status: "running" | "done" | "limit" | "failed";
  node: number | null;
  rules: number[];
  size: Size;
  legend: LegendEntry[];
  entities: Entity[];
  markers: Marker[];
  stencils: string[];
  overlays: string[];
  /** An index into the legend for each cell, plus `changedBit` if this turn changed it. */
  cells: Uint8Array;
  overlay: Float32Array | undefined;
}

export const changedBit = 0x80;

export interface Activity {
  turns: number;
  first: number;
  last: number;
}

/** The furthest frame of a run, and what happened on the way there. */
export interface Findings extends Frame {
  /** Of the present try, which after a retry is not the one that was asked for. */
  seed: number;
  retried: boolean;
  activity: Activity[];
  log: string[];
  failure: Problem | null;
}

export class Refusal extends Error {
  constructor(
    readonly status: number,
    message: string,
  ) {
    super(message);
  }
}

function askServer(route: string, request: object, signal?: AbortSignal): Promise<Response> {
  const headers = { "Content-Type": "application/json" };
  // A page that is leaving closes its run.
  return fetch(route, { method: "POST", headers, body: JSON.stringify(request), signal, keepalive: route === "close" });
}

async function post(route: string, request: object, signal?: AbortSignal): Promise<Response> {
  const response = await (ON_SITE ? askWorkers : askServer)(route, request, signal);
  if (!response.ok) throw new Refusal(response.status, await response.text());
  return response;
}

async function json<Reply>(route: string, request: object = {}): Promise<Reply> {
  return (await post(route, request)).json();
}

async function blob(route: string, request: object, signal?: AbortSignal): Promise<Blob> {
  return (await post(route, request, signal)).blob();
}

async function decodeFrame<Reply extends Frame>(response: Response): Promise<Reply> {
  const bytes = new Uint8Array(await response.arrayBuffer());
  const start = bytes.indexOf("\n".charCodeAt(0)) + 1;
  const frame: Reply = JSON.parse(new TextDecoder().decode(bytes.subarray(0, start)));
  const end = start + frame.size[0] * frame.size[1] * frame.size[2];
  frame.cells = bytes.subarray(start, end);
  frame.overlay = end < bytes.length ? new Float32Array(bytes.buffer.slice(end)) : undefined;
  return frame;
}

export const server = {
  hello: () => json<Hello>("hello"),
  gallery: () => json<Shelves>("gallery"),
  cover: (name: string, signal: AbortSignal) => blob("cover", { name }, signal),
  read: (name: string) => json<{ text: string | null; stamp: string }>("read", { name }),
  save: (name: string, text: string, expected: string | null) =>
    json<{ stamp: string }>("save", { name, text, expected }),
  open: (recipe: Recipe) => json<Model | { problems: Problem[] }>("open", recipe),
  close: (session: number) => post("close", { session }),
  scout: async (session: number, overlay: string, signal: AbortSignal) =>
    decodeFrame<Findings>(await post("scout", { session, overlay }, signal)),
  /** Gives nothing while the run is still on its way to the turn. */
  seek: async (session: number, turn: number, overlay: string, signal: AbortSignal) => {
    const response = await post("seek", { session, turn, overlay }, signal);
    return response.status === 202 ? undefined : decodeFrame<Frame>(response);
  },
  thumbnail: (session: number, seed: string, signal: AbortSignal) => blob("thumbnail", { session, seed }, signal),
  download: (session: number, name: string, turn: number | null, tileset: string, image = false) =>
    blob("download", { session, name, turn, tileset, image }),
};
