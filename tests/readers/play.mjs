// Plays the Phaser example in headless Chromium: node play.mjs URL SCREENSHOT KEY...
// Holds each key until the player is stopped, and prints where that was and what the page says, as JSON.
import { launch } from "./browser.mjs";

const [url, screenshot, ...keys] = process.argv.slice(2);

// Phaser probes for WebGL, and Chromium would warn that it has only software for it.
const browser = await launch("--disable-gpu", "--disable-3d-apis");
try {
  const page = await browser.newPage({ viewport: { width: 960, height: 588 } });
  const errors = [];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (line) => ["error", "warning"].includes(line.type()) && errors.push(line.text()));
  await page.goto(url);
  await page.waitForFunction(() => !document.getElementById("message").textContent.startsWith("Loading"));
  const game = await page.evaluateHandle(async () => (await import("./game.js")).game);
  const body = await game.evaluateHandle((game) => game.scene.scenes[0].children.getByName("player")?.body);

  const stops = [];
  for (const key of keys) {
    await page.keyboard.down(`Arrow${key}`);
    await page.waitForFunction(([body, side]) => body.blocked[side], [body, key.toLowerCase()]);
    await page.keyboard.up(`Arrow${key}`);
    const cell = await body.evaluate(({ center }) => [center.x, center.y].map((pixels) => Math.floor(pixels / 16)));
    stops.push({ cell, message: await page.textContent("#message") });
  }
  await page.screenshot({ path: screenshot });
  console.log(JSON.stringify({ errors, stops, message: await page.textContent("#message") }));
} finally {
  await browser.close();
}
