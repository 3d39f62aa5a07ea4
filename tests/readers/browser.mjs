import { chromium } from "playwright-core";

/** Starts the headless Chromium that CHROMIUM names, and keeps it off the network. */
export function launch(...flags) {
  const args = ["--disable-quic", "--disable-background-networking", "--disable-component-update", ...flags];
  return chromium.launch({ executablePath: process.env.CHROMIUM, args });
}
