// Uses the installed npm package: node --expose-gc javascript_test.mjs CHECKOUT
import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { test } from "node:test";
import { GridloomError, Level, Model, Quest } from "gridloom";

const root = process.argv[2];
const ENDLESS = "<one values='BW'><rule in='B' out='W'/><rule in='W' out='B'/></one>";

const located = (name) => (name.includes("/") ? `${root}/${name}` : name);

async function filesOf([command, model, seed, sides, params, flags, format]) {
  const name = located(model);
  if (command === "quest") return [(await Quest.load(name, { seed })).encode(format)];
  const loaded = await Model.load(name, { params: Object.fromEntries(new URLSearchParams(params.replaceAll(" ", "&"))) });
  const options = { seed, size: sides ? sides.split("x").map(Number) : undefined, panel: flags.includes("--panel") };
  for (const [, key, value] of flags.matchAll(/--([\w-]+) ([^-]\S*)/g)) options[key] = Number(value) || located(value);
  options.art &&= Object.fromEntries([...flags.matchAll(/--art (\S+)=(\S+)/g)].map((found) => found.slice(1)));
  if (format === ".gif" || options.frames) return Object.values(loaded.record(`level${format}`, options));
  if (options.by) return [loaded.bestOf(options["best-of"], options.by, options).encode(format)];
  const run = loaded.start(options);
  const level = run.finish();
  if (format === ".txt") return [level.text()];
  return options.layer ? [run.encodeLayer(options.layer, format)] : Object.values(level.files(`level${format}`, options));
}

test("the table of digests", async () => {
  for (const line of readFileSync(`${root}/tests/platforms/digests.tsv`, "utf8").trim().split("\n").slice(1)) {
    const hash = createHash("sha256");
    for (const bytes of await filesOf(line.split("\t"))) hash.update(bytes);
    assert.equal(hash.digest("hex").slice(0, 16), line.split("\t")[7], line);
  }
});

test("the examples of the manual", async () => {
  const blocks = [...readFileSync(`${root}/docs/javascript.md`, "utf8").matchAll(/^```js\n(.*?)^```/gms)];
  writeFileSync("manual.mjs", blocks.map(([, code]) => code).join("\n"));
  await import("./manual.mjs");
  assert.match(readFileSync("maze.tmx", "utf8"), /<map /);
});

test("a run starts from a level that has been changed and posted", async () => {
  const model = await Model.parse("<one values='BW' in='WB' out='WW' symmetry='()'/>");
  const start = await Level.from(structuredClone(model.level([3, 2])));
  start.cells[4] = 1;
  start.entities.push({ type: "chest", x: 1, y: 0, z: 0, properties: { gold: 3 } });
  const level = model.run({ start });
  assert.equal(level.text(), "BBB\nBWW\n");
  assert.deepEqual(level.entities, start.entities);
  assert.equal(level.at(3, 0), undefined);
});

test("a map keeps its tileset and its hand edits", async () => {
  const [model, art] = [await Model.parse(`<model size="8x6"><color symbol="a" name="sea"/><color symbol="b" name="sand"/><paint values="ab" value="b" where="x > 3"/></model>`), { sea: "Water" }];
  model.run().save("a.tmx", { tileset: `${root}/samples/art/meadow.tsx`, art });
  writeFileSync("a.tmx", readFileSync("a.tmx", "utf8").replace("</map>", '<imagelayer id="77" name="sky"/></map>'));
  const level = model.run({ start: await Level.load("a.tmx", { model, art, gridLayers: ["tiles"] }) });
  level.cells.fill(0);
  level.save("maps/b.tmx");
  assert.match(readFileSync("maps/b.tmx", "utf8"), /name="sky"/);
  assert.equal((await Level.load("maps/b.tmx", { model, art })).text(), "aaaaaaaa\n".repeat(6));
  assert.throws(() => level.entities.push({}), TypeError);
});

test("a region of the start is made anew", async () => {
  const model = await Model.parse("<all values='BW' in='B' out='W'/>");
  assert.equal(model.run({ start: model.level([4, 2]), region: [1, 0, 2, 1] }).text(), "BWWB\nBBBB\n");
});

test("errors have their place, and failures their cause", async () => {
  await assert.rejects(Model.parse("<one values='BW'\n in='X' out='W'/>", { name: "é.xml" }), { file: "é.xml", line: 2 });
  const model = await Model.parse("<sequence values='B'><require test='false'/></sequence>");
  assert.throws(() => model.run(), { name: "GridloomError", cause: "requirement" });
  for (const options of [{ seed: 0.5 }, { size: [2 ** 32 + 1, 1] }]) assert.throws(() => model.start(options), GridloomError);
  assert.equal((await Model.load("maze")).run({ seed: 2n ** 32n - 1n }).seed, 1046476416);
});

test("an endless run ends by its callback, its exception, its timeout or a signal", async () => {
  const model = await Model.parse(ENDLESS);
  assert.throws(() => model.run({ steps: 0, onProgress: () => false }), { cause: "cancelled" });
  assert.throws(() => model.run({ steps: 0, onProgress: () => JSON.parse("") }), SyntaxError);
  assert.throws(() => model.run({ steps: 0, timeout: 0.05 }), { cause: "timeout" });
  await assert.rejects(model.runAsync({ steps: 0, signal: AbortSignal.timeout(50) }), { name: "TimeoutError" });
});

test("a model finds its includes on the disk and among given files", async () => {
  const xml = "<sequence values='BW'><include file='parts/g.xml'/><call name='g'/></sequence>";
  const grammar = "<grammar><define name='g'><all in='B' out='W'/></define></grammar>";
  mkdirSync("mine/parts", { recursive: true });
  writeFileSync("mine/m.xml", xml);
  writeFileSync("mine/parts/g.xml", grammar);
  for (const model of [await Model.load("mine/m.xml"), await Model.parse(xml, { files: { "parts/g.xml": grammar } })]) {
    assert.equal(model.run({ size: [2, 1] }).text(), "WW\n");
  }
});

test("memory does not grow with the levels, nor with models that are dropped", async () => {
  const native = await import("./node_modules/gridloom/native.js");
  const round = async () => {
    for (let count = 0; count < 10; ++count) (await Model.parse(ENDLESS)).start({ size: [999, 999] }).level();
    globalThis.gc();
    await new Promise((resume) => setTimeout(resume, 10));
    return native.wasm.HEAPU8.length;
  };
  await round();
  const settled = await round();
  for (let count = 0; count < 8; ++count) assert.ok((await round()) <= 1.25 * settled);
});

test("a quest is played to its end", async () => {
  const kinds = [];
  const quest = await Quest.load("castle", { seed: 5, onChange: ({ kind }) => kinds.push(kind) });
  for (const { object, event, triggered } of quest.solution) assert.ok(triggered || quest.send(object, event));
  assert.ok(kinds.includes("questComplete"));
  const later = await Quest.load("castle", { seed: 5 });
  later.restoreState(quest.saveState());
  assert.deepEqual([later.complete, later.status(0)], [true, "complete"]);
});
