// One Chromium and one server of the site for all the tests of a file.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { after } from "node:test";
import { launchChromium } from "../scripts/browsers.js";
import { ROOT, SITE, TARGET, WEB } from "../scripts/paths.js";
import { serve } from "../scripts/server.js";

export const { server, origin } = await serve({
  "/": SITE,
  "/fixtures/": join(WEB, "tests/fixtures"),
  "/fonts/": join(ROOT, "backend-image/fonts"),
});
let launching;

after(async () => {
  server.close();
  await (await launching)?.close();
});

/**
 * A new page at a path of the site, or at a whole address. The test fails if it reports an error.
 * `page.fetched` lists the addresses that it and its workers have asked for.
 */
export async function open(t, path, settings = {}) {
  const { width = 1280, height = 800, touch = false, density = 1, reducedMotion } = settings;
  launching ??= launchChromium();
  const context = await (await launching).newContext({
    viewport: { width, height },
    hasTouch: touch,
    deviceScaleFactor: density,
    reducedMotion: reducedMotion && reducedMotion !== "no-preference" ? "reduce" : "no-preference",
    colorScheme: settings.colorScheme,
    timezoneId: settings.timeZone,
  });
  context.setDefaultTimeout(30_000);
  const page = await context.newPage();
  const errors = [];
  page.fetched = [];
  context.on("request", (request) => page.fetched.push(request.url()));
  page.on("pageerror", (error) => errors.push(error.stack || error.message));
  page.on("console", (message) => {
    if (message.type() === "error") errors.push(`${message.text()} (${message.location().url})`);
  });
  t.after(async () => {
    await context.close();
    assert.deepEqual(errors, [], `the page reported errors:\n${errors.join("\n")}`);
  });
  await page.goto(new URL(path, origin).href);
  return page;
}

/** Saves a whole page, or a locator's element, as target/web/screenshots/NAME.png. */
export function screenshot(page, name, options = {}) {
  const path = join(TARGET, "web/screenshots", `${name}.png`);
  return page.screenshot({ path, fullPage: true, ...options });
}

export const COMMAND = process.env.PLOTLET_COMMAND ?? join(TARGET, "debug/plotlet");

/** Runs the command in the root of the checkout, and gives what it prints as a Buffer. */
export function plotlet(args, options = {}) {
  return execFileSync(COMMAND, args, { cwd: ROOT, maxBuffer: 1 << 28, ...options });
}
