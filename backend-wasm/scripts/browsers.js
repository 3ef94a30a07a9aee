// Starts the browsers that are installed, since Playwright's own are not downloaded.

import { existsSync } from "node:fs";
import { delimiter, resolve } from "node:path";
import { chromium } from "playwright-core";

function find(setting, usualName) {
  const name = process.env[setting] ?? usualName;
  const places = process.env.PATH.split(delimiter).map((folder) => resolve(folder, name));
  const path = places.find(existsSync);
  if (!path) throw new Error(`\`${name}\` is not on PATH. Set ${setting}`);
  return path;
}

export function launchChromium() {
  const executablePath = find("PLOTLET_CHROMIUM", "chromium");
  // Playwright itself turns off updates, sync and other background networking.
  return chromium.launch({ executablePath, args: ["--disable-gpu", "--disable-quic"] });
}

/** Playwright needs a Firefox of its own making. Puppeteer drives a stock one, over WebDriver BiDi. */
export async function launchFirefox(env) {
  const executablePath = find("PLOTLET_FIREFOX", "firefox-esr");
  const { launch } = await import("puppeteer-core");
  const settings = { executablePath, env: { ...process.env, ...env }, timeout: 120_000 };
  return launch({ browser: "firefox", ...settings });
}
