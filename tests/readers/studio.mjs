// Works with the studio as a user would: node studio.mjs ADDRESS FOLDER_OF_GRIDLOOM, in the studio's own folder.
import assert from "node:assert/strict";
import { execSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { setTimeout as sleep } from "node:timers/promises";
import { launch } from "./browser.mjs";

const [address, binaries] = process.argv.slice(2);
const browser = await launch("--use-angle=swiftshader", "--enable-unsafe-swiftshader");
const page = await browser.newPage({ viewport: { width: 1200, height: 640 }, reducedMotion: "reduce" });
await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);

const shell = (line) =>
  execSync(line, { env: { ...process.env, PATH: `${binaries}:${process.env.PATH}` }, encoding: "utf8", stdio: "pipe" });
const press = (name) => page.locator(`button:is(:text-is("${name}"), [aria-label^="${name}"])`).click();
const see = (selector, hasText) => page.locator(selector, { hasText }).first().waitFor();
const view = page.locator(".view");

async function until(condition) {
  for (let tries = 0; !(await condition()); ++tries) {
    assert.ok(tries < 600, `it never held that ${condition}`);
    await sleep(50);
  }
}

/** Replaces the editor's text. */
async function write(xml) {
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
const seeCells = (cells) => until(async () => (await drawn(cells.length)) === cells);

async function pointAtCell(x, count) {
  const box = await view.boundingBox();
  await page.mouse.move(box.x + 20 + ((box.width - 40) * (x + 0.5)) / count, box.y + box.height / 2);
}

async function paintCell(symbol, x, count) {
  await page.click(`button.swatch:text-is("${symbol}")`);
  await pointAtCell(x, count);
  await page.mouse.down();
  await page.mouse.up();
}

async function download(label) {
  await press("Download");
  const [file] = await Promise.all([page.waitForEvent("download"), page.click(`.item:has(:text-is("${label}"))`)]);
  await file.saveAs(file.suggestedFilename());
  return readFileSync(file.suggestedFilename(), "latin1");
}

async function copyCommand() {
  await press("Command");
  await press("Copy");
  await page.keyboard.press("Escape");
  return page.evaluate(() => navigator.clipboard.readText());
}

const row = (body, more = "") => `<model size="5x1"${more}>
<color symbol="B" value="0000FF"/><color symbol="G" value="00FF00" name="grass"/><color symbol="R" value="FF0000"/>
${body}
</model>`;
const spread = '<one values="BGR" origin="true" in="GB" out="GG" symmetry="()"/>';

const steps = {
  async "the gallery opens a model, whose command and download agree"() {
    await see('.card:has(img) strong:text-is("agate")');
    await page.click('.card:has(:text-is("oak"))');
    await page.fill("#seed", "it's -1");
    await page.fill("#size", "61");
    await see('.status[data-state="done"]', "61×61");
    assert.equal(await download(".txt"), shell(await copyCommand()));
    assert.match(await download(".tmx"), /^PK.*\.tmx.*\.tiles\.png/s);
  },

  async "a click on a node goes to its turn, with its field"() {
    await page.locator(".node").nth(14).click();
    await see('.node[aria-current="true"] .applied');
    await see(".cm-line.lit", 'out="tT"');
    await page.getByLabel("View").selectOption("field T");
    await see(".key");
    assert.equal(await download(".txt"), shell(await copyCommand()));
  },

  async "the picture follows the text, and an error is marked on its line"() {
    await press("Models");
    await press("New model");
    await see(".title", "untitled");
    await write(row(spread));
    await seeCells("BBGGG");
    await write(row(spread.replace("GB", "GQ")));
    await see(".problem.error", "line 3");
    await see(".cm-line:nth-child(3) .cm-lintRange-error");
  },

  async "completion offers what may stand there"() {
    const offered = async (typed, first) => {
      await page.keyboard.type(typed);
      await page.keyboard.press("Control+Space");
      await see(".cm-completionLabel", first);
      return page.locator(".cm-completionLabel").allTextContents();
    };
    await write('<markov values="BW"><convolution>');
    assert.ok(!(await offered("<", "rule")).includes("markov"));
    assert.deepEqual(await offered('rule in="B" su', "sum"), ["sum"]);
    assert.ok((await offered('m="1" p="cou', "count")).includes("count"));
  },

  async "the run plays, and steps both ways"() {
    await write(row(spread));
    await see(".counter", "turn 3 of 3");
    await press("Start");
    await seeCells("BBGBB");
    await page.keyboard.press("ArrowRight");
    await seeCells("BBGGB");
    await pointAtCell(3, 5);
    await see(".readout", "Ggrass3, 0");
    await press("Step back");
    await seeCells("BBGBB");
    await press("Play");
    await seeCells("BBGGG");
  },

  async "the rules respond to paint, at the start and in a paused run"() {
    await press("Paint");
    await press("Starting grid");
    await seeCells("BBGBB");
    await paintCell("R", 4, 5);
    await see(".counter", "turn 0 of 2");
    await press("End");
    await seeCells("BBGGR");
    await paintCell("G", 0, 5);
    await seeCells("GGGGR");
    await press("Undo");
    await seeCells("BBGGR");
    await press("Paint");
  },

  async "a saved model with a painted start runs in the command"() {
    await page.keyboard.press("Control+s");
    await page.fill("dialog input", "my row");
    await page.keyboard.press("Enter");
    await see(".notice", "Saved my row.xml");
    await until(() => page.isVisible('.status[data-state="done"]'));
    await download("start");
    assert.equal(shell(await copyCommand()), "BBGGR\n");
  },

  async "the page follows the file, but never over unsaved edits"() {
    writeFileSync("my row.xml", row(spread.replace("GG", "GR")));
    await seeCells("BBGRR");
    await write(row(spread));
    writeFileSync("my row.xml", row(spread.replace("GG", "RR")));
    await see(".conflict");
    await seeCells("BBGGR");
    await press("Load it");
    await seeCells("BBRRR");
  },

  async "parameters get controls, and the model's text stays text"() {
    const markup = "&lt;b id='made'>bold&lt;/b>";
    const body = `<param name="n" default="1" min="0" max="2" type="integer" help="${markup}"/>
      <sequence values="BGR"><log message="${markup}"/><one in="B" out="G" steps="n"/></sequence>`;
    await write(row(body, ` description="${markup}"`));
    await page.getByLabel("n slider").fill("0");
    await seeCells("BBBBR");
    await see(".description", "<b id='made'>");
    await see(".log", "<b id='made'>");
    assert.equal(await page.locator("#made").count(), 0);
    assert.match(await copyCommand(), / --set n=0 /);
  },

  async "the sheet shows many seeds, and a click takes one"() {
    await press("Seeds");
    await see(".sheet .card:last-child img");
    const last = page.locator(".sheet .card").last();
    const seed = await last.textContent();
    await last.click();
    assert.equal(await page.inputValue("#seed"), seed);
    await press("Reset");
  },

  async "a run without end can be stopped, and an edit cancels it"() {
    await write(readFileSync("forever.xml", "utf8"));
    await see('.status[data-state="running"]', "4×4");
    await press("Stop");
    await see('.status[data-state="stopped"]');
    await press("End");
    await see('.status[data-state="running"]');
    await write(row(spread));
    await seeCells("BBGGR");
  },

  async "a 3D grid can be turned"() {
    await write('<model size="3x3x3"><prl values="BW" in="B" out="W"/></model>');
    await see(".status", "3×3×3");
    const { x, y, width, height } = await view.boundingBox();
    const cellInFront = async () => {
      await page.mouse.move(x + width / 2, y + height / 2 + 50, { steps: 2 });
      return (await page.locator(".readout").allTextContents()).join();
    };
    await until(async () => /^W\d, 2, \d$/.test(await cellInFront()));
    await page.mouse.down();
    await page.mouse.move(x + width / 2 + height / 2, y + height / 2 + 50);
    await page.mouse.up();
    await until(async () => /^W\d, 0, \d$/.test(await cellInFront()));
  },
};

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
