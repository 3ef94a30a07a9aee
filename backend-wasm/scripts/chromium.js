// Starts the Chromium that is installed, since Playwright's own is not downloaded.

import { existsSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { chromium } from "playwright-core";

export function launch() {
  const name = process.env.PLOTLET_CHROMIUM ?? "chromium";
  const places = process.env.PATH.split(delimiter).map((folder) => resolve(folder, name));
  const executablePath = places.find(existsSync);
  if (!executablePath) throw new Error(`\`${name}\` is not on PATH. Set PLOTLET_CHROMIUM`);
  // Playwright itself turns off updates, sync and other background networking.
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}
