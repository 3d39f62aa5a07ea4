// Works with the static site as a user would, in a folder with the files that test_site.py makes.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import { commonSteps } from "./studio_steps.mjs";
import {
  address, copy, download, newUser, page, press, row, see, seeCells, shell, spread, take, until, write,
} from "./studio_user.mjs";

const done = (size) => see('.status[data-state="done"]', size);
page.on("dialog", (dialog) => dialog.accept());

/** As from the desktop, on to the editor. */
async function drop(...paths) {
  const browser = await page.context().newCDPSession(page);
  const data = { items: [], files: paths.map((path) => resolve(path)), dragOperationsMask: 1 };
  for (const type of ["dragEnter", "dragOver", "drop"]) {
    await browser.send("Input.dispatchDragEvent", { type, x: 200, y: 100, data });
  }
}

const withFiles = {
  async "a reload keeps the edits, the settings and the paint"() {
    await page.fill("#seed", "kept");
    await page.reload();
    await seeCells("BBGGR");
    await see(".edited");
    assert.equal(await page.inputValue("#seed"), "kept");
  },

  async "a saved model is there after a reload, and runs in the command"() {
    await page.keyboard.press("Control+s");
    await page.fill("dialog input", "my row");
    await page.keyboard.press("Enter");
    await see(".notice", "Saved my row.xml");
    await page.reload();
    await done("5×1");
    await download("start");
    await download(".xml");
    assert.equal(shell(await copy("Command")), "BBGGR\n");
  },
};

await take({
  ...commonSteps(withFiles),

  async "a link to a built-in model gives the command's level"() {
    await page.goto(`${address}#model=maze&seed=7&size=21x11&set=branches%3D12`);
    await done("21×11");
    assert.equal(await download(".json"), shell("gridloom run maze --seed 7 --size 21x11 --set branches=12 -o m.json >&2; cat m.json"));
    assert.equal(await copy("Link"), `${address}#model=maze&seed=7&size=21x11&set=branches%3D12`);
  },

  async "a link carries edits to another user, and replaces none of one's own"() {
    await write(row(`<param name="branches" default="1"/><one values="BGR" in="B" out="G" steps="branches"/><!-- é -->`));
    await until(async () => (await download(".txt").catch(() => "")).split("G").length === 13);
    const link = await copy("Link");
    const other = await newUser();
    await other.goto(link);
    await other.locator('.status[data-state="done"]', { hasText: "21×11" }).waitFor();
    assert.equal(await other.locator(".cm-content").innerText(), await page.locator(".cm-content").innerText());
    assert.deepEqual([await other.inputValue("#seed"), await other.inputValue("#set-branches")], ["7", "12"]);
    await other.goto(link.slice(0, -9));
    await other.locator(".notice.bad", { hasText: "cut short" }).waitFor();
    await other.close();

    await page.goto(`${address}#model=maze&size=9`);
    await see(".title", "maze-2");
    await page.goto(address);
    await press("maze");
    await see(".cm-content", "é");
  },

  async "a dropped model finds its picture once that is dropped too"() {
    await drop("loose/tiles.xml", "photo.jpg");
    await see(".notice.bad", "Left out photo.jpg");
    await see(".problem.error", "samples/check.png");
    await drop("loose/check.PNG");
    await done("6×6");
    await page.reload();
    await done("6×6");
    assert.equal(await download(".txt"), shell("gridloom run project/models/tiles.xml --seed 1"));
    await press("Models");
    await press("Remove check.png");
    await press("Back to tiles.xml");
    await see(".problem.error", "samples/check.png");
  },

  async "a folder can be dropped, and a file opened"() {
    await drop("project");
    await done("6×6");
    const [chooser] = await Promise.all([page.waitForEvent("filechooser"), press("Open…")]);
    await chooser.setFiles("cube.xml");
    await done("3×3×3");
  },

  async "a turn that takes hours is cancelled by an edit, and so is a sheet of them"() {
    await write(readFileSync("long.xml", "utf8"));
    await see('.status[data-state="running"]');
    await press("Seeds");
    await page.waitForTimeout(1000);
    await write(row(spread));
    await see(".sheet .card:last-child .thumbnail[aria-busy=false] img");
    await press("Seeds");
    await seeCells("BBGGG");
  },
});
