// A short pass in Firefox, through what most differs between browsers.

import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launchFirefox } from "../scripts/browsers.js";
import { origin } from "./browser.js";
import {
  checkContainers,
  checkDaylightSaving,
  checkRightToLeft,
  checkZoomOnDates,
} from "./checks.js";
import { assertSweep } from "./sweeping.js";

const launching = launchFirefox({ TZ: "America/New_York" });
after(async () => (await launching).close());

/** As `open` in browser.js, with as much of Playwright's page as the checks use. */
async function open(t, path) {
  const [page, errors] = [await (await launching).newPage(), []];
  page.on("pageerror", (error) => errors.push(error.message));
  page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
  t.after(() => assert.deepEqual(errors, []));
  await page.setViewport({ width: 1000, height: 700 });
  await page.goto(new URL(path, origin).href);
  const wheel = page.mouse.wheel.bind(page.mouse);
  page.mouse.wheel = (deltaX, deltaY) => wheel({ deltaX, deltaY });
  return page;
}

test("the package works in Firefox", async (t) => {
  const page = await open(t, "/fixtures/");
  assert.match(await page.evaluate(() => navigator.userAgent), /Firefox/);
  for (const check of [checkZoomOnDates, checkDaylightSaving, checkRightToLeft, checkContainers]) {
    await t.test(check.name, () => check(page));
    await page.evaluate(() => shown.destroy());
  }
  await t.test("gestures", () => assertSweep(page, ["line", "scatter", "treemap"]));
});

test("the page draws its first chart in Firefox", async (t) => {
  const page = await open(t, "/");
  await page.waitForSelector("canvas[aria-label*='line chart of']");
});
