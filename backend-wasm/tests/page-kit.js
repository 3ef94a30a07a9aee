// What the tests of both pages share.

import assert from "node:assert/strict";
import { setTimeout } from "node:timers/promises";

export const SIZES = {
  wide: { width: 1280, height: 800 },
  narrow: { width: 375, height: 667, touch: true, density: 2 },
};

/** Waits for `condition`, which is asked again and again. */
export async function until(condition) {
  const deadline = Date.now() + 30_000;
  while (!(await condition())) {
    assert.ok(Date.now() < deadline, `this never came true: ${condition}`);
    await setTimeout(20);
  }
}

/** The size and a digest of the pixels of a PNG's bytes, or of the canvas that a selector finds. */
export function pixels(page, source) {
  const given =
    typeof source === "string" ? { selector: source } : { png: source.toString("base64") };
  return page.evaluate(async ({ selector, png }) => {
    const file = png && new Blob([Uint8Array.from(atob(png), (byte) => byte.charCodeAt(0))]);
    const image = await createImageBitmap(file ?? document.querySelector(selector));
    const { width, height } = image;
    const context = new OffscreenCanvas(width, height).getContext("2d");
    context.drawImage(image, 0, 0);
    const { data } = context.getImageData(0, 0, width, height);
    const digest = new Uint32Array(await crypto.subtle.digest("SHA-1", data)).join("-");
    return { width, height, digest, colors: new Set(new Uint32Array(data.buffer)).size };
  }, given);
}

export async function digest(page, selector) {
  return (await pixels(page, selector)).digest;
}

/** Lets some frames be drawn. */
export function frames(page, count = 2) {
  return page.evaluate(async (count) => {
    for (let frame = 0; frame < count; frame++) await new Promise(requestAnimationFrame);
  }, count);
}

/** No sideways scroll, a name on every control, large targets for a finger, and no other origin. */
export async function checkManners(page, { width, touch }) {
  const { scrollWidth, nameless, small } = await page.evaluate(() => {
    const all = document.querySelectorAll("input, select, textarea, button, summary, nav a");
    const controls = [...all].filter((control) => control.checkVisibility());
    const target = (control) => control.closest(".flag, label") ?? control;
    const isSmall = (control) => target(control).getBoundingClientRect().height < 44;
    const hasName = ({ labels, ariaLabel, innerText, tagName }) =>
      labels?.length || ariaLabel || (tagName !== "SELECT" && innerText);
    const list = (test) => controls.filter(test).map((control) => control.outerHTML);
    const { scrollWidth } = document.documentElement;
    return { scrollWidth, nameless: list((control) => !hasName(control)), small: list(isSmall) };
  });
  assert.ok(scrollWidth <= width, `the page is ${scrollWidth} pixels wide`);
  assert.deepEqual(nameless, []);
  if (touch) assert.deepEqual(small, []);
  assert.equal(await page.textContent("#page-error"), "");
  assert.ok(page.fetched.some((address) => address.endsWith(".wasm")));
  const { origin } = new URL(page.url());
  assert.deepEqual(
    page.fetched.filter((address) => new URL(address).origin !== origin),
    [],
  );
}

/** Each of a device's pixels is an unsmoothed square of whole pixels of the screen. */
export async function checkUnsmoothed(page, selector) {
  const [scale, rendering] = await page.$eval(selector, (canvas) => [
    (canvas.getBoundingClientRect().width * devicePixelRatio) / canvas.width,
    getComputedStyle(canvas).imageRendering,
  ]);
  assert.ok(Number.isInteger(scale) && scale > 0, `${selector} is scaled by ${scale}`);
  assert.equal(rendering, "pixelated");
}
