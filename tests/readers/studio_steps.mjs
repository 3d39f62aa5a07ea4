// What a user does alike in the local studio and on the site. `withFiles` are steps that differ, which start from a
// painted row.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import {
  copy, download, page, paintCell, pointAtCell, press, row, see, seeCells, shell, spread, until, view, write,
} from "./studio_user.mjs";

export const commonSteps = (withFiles) => ({
  async "the gallery opens a model, whose command and download agree"() {
    await see('.card:has(img) strong:text-is("agate")');
    await page.click('.card:has(:text-is("oak"))');
    await page.fill("#seed", "it's -1");
    await page.fill("#size", "61");
    await see('.status[data-state="done"]', "61×61");
    assert.equal(await download(".txt"), shell(await copy("Command")));
    assert.match(await download(".tmx"), /^PK.*\.tmx.*\.tiles\.png/s);
  },

  async "a dragged rectangle is made anew, as by the command, and a tileset draws the downloads"() {
    await press("Models");
    await page.click('.card:has(:text-is("dungeon"))');
    await see('.status[data-state="done"]', "61×45");
    const before = await download(".txt");
    await press("Region");
    const { x, y, width, height } = await view.boundingBox();
    for (const from of [0.3, 0.4]) {
      await page.mouse.move(x + from * width, y + from * height);
      await page.mouse.down();
      await page.mouse.move(x + (from + 0.3) * width, y + (from + 0.3) * height);
      await page.mouse.up();
    }
    await press("Reroll");
    await until(async () => (await download(".txt")) !== before);
    await download("start");
    assert.equal(await download(".txt"), shell(await copy("Command")));
    await page.getByLabel("Tileset").selectOption("stone");
    shell(`${await copy("Command")} -o art.png`);
    assert.equal(await download(".png"), readFileSync("art.png", "latin1"));
    await page.getByLabel("Tileset").selectOption("");
    await press("Remove all rectangles");
    await until(async () => (await download(".txt")) === before);
    await press("Models");
    await page.click('.card:has(:text-is("oak"))');
    await page.fill("#size", "61");
    await see('.status[data-state="done"]', "61×61");
  },

  async "a click on a node goes to its turn, with its field"() {
    await page.locator(".node").nth(14).click();
    await see('.node[aria-current="true"] .applied');
    await see(".cm-line.lit", 'out="tT"');
    await page.getByLabel("View").selectOption("field T");
    await see(".key");
    assert.equal(await download(".txt"), shell(await copy("Command")));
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

  ...withFiles,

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
    assert.match(await copy("Command"), / --set n=0 /);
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
});
