/**
 * Levels for games from MarkovJunior rewrite rules, in Node, in a page and in a Worker.
 *
 *     const model = await Model.load("maze", { params: { branches: 12 } });
 *     const level = model.run({ seed: 7, size: [63, 31] });
 *     console.log(level.text());
 *
 * The same model, parameters, size and seed give the same level as the command does, on every platform.
 */
export { type Diagnostic, GridloomError } from "./errors.js";
export type { Bytes, FileOptions, Files, Written } from "./files.js";
export { type Entity, Level, type LevelData, type Look, type Property, type ReadOptions, type Value } from "./level.js";
export { type LoadOptions, Model, type Parameter, type RecordOptions } from "./model.js";
export type { Size } from "./options.js";
export { Quest, type QuestChange, type QuestNode, type QuestOptions, type QuestStep } from "./quest.js";
export { Run, type RunOptions, type Status } from "./run.js";
export { derivedSeed, type Seed } from "./seeds.js";
