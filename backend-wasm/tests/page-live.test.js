// The page of live dashboards.

import assert from "node:assert/strict";
import { test } from "node:test";
import { open, screenshot } from "./browser.js";
import { finger, mouse } from "./hands.js";
import { SIZES, checkManners, checkUnsmoothed, digest, frames, pixels, until } from "./page-kit.js";

const SCOPE = "#oscilloscope canvas";
const SCREENS = ["oscilloscope", "weather-station", "process", "oled", "e-paper"];

async function openPage(t, settings) {
  const page = await open(t, "/live.html", settings);
  await page.waitForSelector("main:not([aria-busy])");
  await frames(page);
  return page;
}

/** Brings an element into view, and gives places in it by shares of its width and height. */
async function visit(page, selector) {
  await page.$eval(selector, (element) => element.scrollIntoView({ block: "center" }));
  await frames(page);
  const { x, y, width, height } = await page.locator(selector).boundingBox();
  return (across, down) => [x + across * width, y + down * height];
}

async function changes(page, selector, action) {
  const before = await digest(page, selector);
  await action?.();
  await until(async () => (await digest(page, selector)) !== before);
}

async function rests(page, selector) {
  await frames(page, 3);
  const before = await digest(page, selector);
  await frames(page, 12);
  assert.equal(await digest(page, selector), before, `${selector} moves`);
}

test("what is on screen moves, and the rest waits", async (t) => {
  const page = await openPage(t, { height: 600 });
  await changes(page, "#motion canvas");
  await changes(page, "#pulse canvas");
  await rests(page, "#meter");
  for (const screen of SCREENS) {
    await visit(page, `#${screen} canvas`);
    await changes(page, `#${screen} canvas`);
  }
  await visit(page, "#meter");
  await changes(page, "#meter");
  await rests(page, "#motion canvas");
  await rests(page, SCOPE);
  await page.click("#pause");
  await rests(page, "#meter");
});

for (const [name, size] of Object.entries(SIZES)) {
  test(`with reduced motion, only the reader moves things: ${name}`, async (t) => {
    const colorScheme = size.touch ? "dark" : "light";
    const page = await openPage(t, { ...size, colorScheme, reducedMotion: "reduce" });
    const hand = size.touch ? await finger(page) : mouse(page);
    await rests(page, "#motion canvas");
    assert.match(await page.textContent(".intro"), /simulated/);
    for (const screen of SCREENS) await checkUnsmoothed(page, `#${screen} canvas`);
    assert.equal((await pixels(page, "#oled canvas")).colors, 2);
    assert.equal((await pixels(page, "#e-paper canvas")).colors, 3);

    const scope = await visit(page, SCOPE);
    const whole = await digest(page, SCOPE);
    await changes(page, SCOPE, () => hand.tap(scope(0.5, 0.5)));
    await changes(page, SCOPE, () => hand.tap(scope(0.62, 0.93)));
    await changes(page, SCOPE, () => hand.drag(scope(0.7, 0.4), scope(0.5, 0.4)));
    await hand.tap(scope(0.87, 0.93));
    await until(async () => (await digest(page, SCOPE)) === whole);
    await changes(page, SCOPE, () => page.press(SCOPE, "+"));

    const duty = await visit(page, "#duty canvas");
    const unbrushed = await digest(page, "#wear canvas");
    await changes(page, "#wear canvas", () => hand.drag(duty(0.2, 0.2), duty(0.5, 0.6)));
    assert.match(await page.textContent("#brushed"), /^[1-9]\d of 180 pumps$/);

    // Thursday's bar, from inside it to over the top of the scale.
    const plan = await visit(page, "#plan canvas");
    assert.equal(await page.textContent("#total"), "215 minutes a week");
    const lift = [plan(0.55, 0.75), plan(0.55, 0.02)];
    await (size.touch ? hand.dragAfter(0.4, ...lift) : hand.drag(...lift));
    await until(async () => (await page.textContent("#total")) === "245 minutes a week");
    await page.focus("#plan canvas");
    for (const key of ["ArrowRight", "Shift+ArrowDown"]) await page.keyboard.press(key);
    await until(async () => Number.parseInt(await page.textContent("#total")) < 245);

    const lamps = await page.$eval("#meter", (canvas) => {
      const { width, height } = canvas;
      const { data } = canvas.getContext("2d").getImageData(0, height / 2, width, height / 4);
      return (
        new Uint32Array(data.buffer).filter((_, at) => data[4 * at + 2] > data[4 * at] + 100)
          .length /
        (data.length / 4)
      );
    });
    assert.ok(lamps > 0.15, `blue lamps cover ${lamps} of the meter's lower part`);

    await checkManners(page, size);
    await screenshot(page, `page-live-${name}`);
    await page.click("#clear-brush");
    await until(async () => (await digest(page, "#wear canvas")) === unbrushed);
    await visit(page, "#motion canvas");
    await changes(page, "#motion canvas", () => page.click("#pause"));
  });
}

for (const density of [2, 2.625]) {
  test(`at 360 pixels the screens are whole, and the page scrolls over charts: ${density}×`, async (t) => {
    const size = { width: 360, height: 640, touch: true, density };
    const page = await openPage(t, { ...size, reducedMotion: "reduce" });
    for (const screen of SCREENS) {
      const { x, width } = await page.locator(`#${screen} canvas`).boundingBox();
      const full = await page.$eval(`#${screen} canvas`, (canvas) => canvas.width);
      assert.ok(width >= full && x >= 0 && x + width <= 360, `${screen} is ${width} wide at ${x}`);
    }
    const hand = await finger(page);
    for (const chart of ["motion", "oscilloscope", "duty", "plan"]) {
      const at = await visit(page, `#${chart} canvas`);
      const before = await page.evaluate(() => scrollY);
      await hand.dragAfter(0, at(0.55, 0.75), at(0.55, 0.2));
      await until(async () => (await page.evaluate(() => scrollY)) > before + 50);
    }
    assert.equal(await page.textContent("#brushed"), "All 180 pumps");
    assert.equal(await page.textContent("#total"), "215 minutes a week");
    const places = await page.$$eval(".pause", (all) =>
      all.map((it) => getComputedStyle(it).position),
    );
    assert.deepEqual(places, ["relative", "relative", "relative"]);
    await checkManners(page, size);
    await screenshot(page, `page-live-360-${density}`);
  });
}
