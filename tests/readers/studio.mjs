// Works with the local studio as a user would, in its own folder.
import assert from "node:assert/strict";
import { writeFileSync } from "node:fs";
import { commonSteps } from "./studio_steps.mjs";
import { copy, download, page, press, row, see, seeCells, shell, spread, take, until, write } from "./studio_user.mjs";

const withFiles = {
  async "a saved model with a painted start runs in the command"() {
    await page.keyboard.press("Control+s");
    await page.fill("dialog input", "my row");
    await page.keyboard.press("Enter");
    await see(".notice", "Saved my row.xml");
    await until(() => page.isVisible('.status[data-state="done"]'));
    await download("start");
    assert.equal(shell(await copy("Command")), "BBGGR\n");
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
};

await take(commonSteps(withFiles));
