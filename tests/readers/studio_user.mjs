// What the tests of the studio's page do with it. They are run as node SCRIPT ADDRESS FOLDER_OF_GRIDLOOM.
import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { launch } from "./browser.mjs";

export const [address, binaries] = process.argv.slice(2);
const browser = await launch("--use-angle=swiftshader", "--enable-unsafe-swiftshader");
export const newUser = async () =>
  (await browser.newContext({ viewport: { width: 1200, height: 640 }, reducedMotion: "reduce" })).newPage();
export const page = await newUser();
await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);

export const shell = (line) =>
  execSync(line, { env: { ...process.env, PATH: `${binaries}:${process.env.PATH}` }, encoding: "utf8", stdio: "pipe" });
export const press = (name) => page.locator(`button:is(:text-is("${name}"), [aria-label^="${name}"])`).click();
export const see = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor();
export const view = page.locator(".view");

export async function until(condition) {
  for (let tries = 0; !(await condition()); ++tries) {
    assert.ok(tries < 600, `it never held that ${condition}`);
    await sleep(50);
  }
}

/** Replaces the editor's text. */
export async function write(xml) {
  await page.click(".cm-content");
  await page.keyboard.press("Control+A");
  await page.keyboard.insertText(xml);
}

/** Of a grid of one row, in which each value has one channel at full: "R", "G" or "B" for each cell, as it is drawn. */
const drawn = (cells) =>
  view.locator("canvas").evaluate((element, count) => {
    const side = Math.floor((element.width - 40) / count);
    const pixelOf = (x) => element.getContext("2d").getImageData(x, element.height / 2, 1, 1).data;
    const xs = Array.from({ length: count }, (_, i) => element.width / 2 + side * (i + 0.5 - count / 2));
    return xs.map((x) => "RGB"[pixelOf(x).indexOf(255)] ?? "?").join("");
  }, cells);
export const seeCells = (cells) => until(async () => (await drawn(cells.length)) === cells);

export async function pointAtCell(x, count) {
  const box = await view.boundingBox();
  await page.mouse.move(box.x + 20 + ((box.width - 40) * (x + 0.5)) / count, box.y + box.height / 2);
}

export async function paintCell(symbol, x, count) {
  await page.click(`button.swatch:text-is("${symbol}")`);
  await pointAtCell(x, count);
  await page.mouse.down();
  await page.mouse.up();
}

export async function download(label) {
  await press("Download");
  const [file] = await Promise.all([page.waitForEvent("download"), page.click(`.item:has(:text-is("${label}"))`)]);
  await file.saveAs(file.suggestedFilename());
  return readFileSync(file.suggestedFilename(), "latin1");
}

export async function copy(menu) {
  await press(menu);
  await press("Copy");
  await page.keyboard.press("Escape");
  return page.evaluate(() => navigator.clipboard.readText());
}

export const row = (body, more = "") => `<model size="5x1"${more}>
<color symbol="B" value="0000FF"/><color symbol="G" value="00FF00" name="grass"/><color symbol="R" value="FF0000"/>
${body}
</model>`;
export const spread = '<one values="BGR" origin="true" in="GB" out="GG" symmetry="()"/>';

/** Takes the steps in order. The page must report no error, and ask no other server. */
export async function take(steps) {
  const troubles = [];
  page.on("pageerror", (error) => troubles.push(error.message));
  page.on("console", (line) => line.type() === "error" && troubles.push(line.text()));
  page.on("request", (request) => request.url().includes(new URL(address).host) || troubles.push(request.url()));
  try {
    await page.goto(address);
    for (const [name, step] of Object.entries(steps)) {
      console.log(name);
      await step();
      assert.deepEqual(troubles, []);
    }
  } finally {
    await browser.close();
  }
}
