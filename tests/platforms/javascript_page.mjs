// Uses the npm package in Chromium, from this folder: in the Phaser example, in a page and in a Worker.
// It prints the maze of size 63x31 and seed 7.
import assert from "node:assert/strict";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { createServer } from "node:http";
import { launch } from "../readers/browser.mjs";

mkdirSync("served/parts", { recursive: true });
writeFileSync("served/m.xml", "<sequence values='BW'><include file='parts/g.xml'/><call name='g'/></sequence>");
writeFileSync("served/parts/g.xml", "<grammar><define name='g'><all in='B' out='W'/></define></grammar>");
writeFileSync("worker.js", `import { Model } from "./node_modules/gridloom/index.js";
  onmessage = async ({ data }) => postMessage((await Model.load("maze")).run(data));`);

const TYPES = { html: "text/html", js: "text/javascript", wasm: "application/wasm" };
const server = createServer(({ url }, response) => {
  const path = `.${url.split("?")[0]}`;
  response.writeHead(existsSync(path) ? 200 : 404, { "content-type": TYPES[path.split(".").pop()] ?? "text/plain" });
  response.end(existsSync(path) ? readFileSync(path) : "");
});
await new Promise((resume) => server.listen(0, "127.0.0.1", resume));
const browser = await launch("--disable-gpu", "--disable-3d-apis");
try {
  const page = await browser.newPage({ viewport: { width: 960, height: 588 } });
  page.on("pageerror", assert.fail);
  await page.goto(`http://127.0.0.1:${server.address().port}/index.html`);
  await page.getByText("Reach the goal").waitFor();
  await page.screenshot({ path: "phaser.png" });
  const [served, maze] = await page.evaluate(async () => {
    const { Level, Model } = await import("gridloom");
    const worker = new Worker("worker.js", { type: "module" });
    worker.postMessage({ seed: 7, size: [63, 31] });
    const { data } = await new Promise((resume) => worker.addEventListener("message", resume));
    return [(await Model.load("served/m.xml")).run({ size: [2, 1] }).text(), (await Level.from(data)).text()];
  });
  assert.equal(served, "WW\n");
  process.stdout.write(maze);
} finally {
  await browser.close();
  server.close();
}
