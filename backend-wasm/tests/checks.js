// Checks that run in both browsers. Each is given a blank page.

import assert from "node:assert/strict";
import { mouse } from "./hands.js";
import { BLUE, LINES, ink, last, near, placeOf, texts } from "./reading.js";

const words = async (page) => (await texts(page)).map(({ text }) => text);

/** The marks of `shown`, as the arrow key finds them. */
export function stepThrough(page, count) {
  return page.evaluate((count) => {
    shown.reset();
    return Array.from({ length: count }, () => {
      shown.canvas.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
      return heard.hover.at(-1);
    });
  }, count);
}

/** For a reader in New York, whose clocks went from 02:00 back to 01:00 on 3 November 2024. */
export async function checkDaylightSaving(page) {
  const start = Date.UTC(2024, 10, 3, 4);
  await page.evaluate((start) => {
    const t = [0, 1, 2, 3, 4].map((hour) => new Date(start + hour * 3_600_000));
    return show({ chart: "line" }, { t, v: [100, 300, 200, 500, 400] });
  }, start);
  const marks = await stepThrough(page, 5);
  const clocks = ["00:00", "01:00", "01:00", "02:00", "03:00"];
  assert.deepEqual(
    marks.map(({ x, xLabel }) => [x, xLabel]),
    clocks.map((clock, hour) => [start + hour * 3_600_000, `2024-11-03 ${clock}`]),
  );
  await page.evaluate(() => shown.reset());
  const ticks = (await texts(page)).filter(({ text }) => /^0\d:00$/.test(text));
  assert.deepEqual(
    ticks.map(({ text }) => text),
    clocks.slice(1),
  );
  for (const at of [0, 1, 2]) near(ticks[at].x, marks[at + 1].left, 2);
}

/** With the browser's own input events. */
export async function checkZoomOnDates(page) {
  await page.evaluate(() => {
    const day = Array.from({ length: 21 }, (_, at) => `2024-05-${String(at + 1).padStart(2, 0)}`);
    return show({ chart: "line" }, { day, v: day.map((_, at) => 200 + (at % 7)) });
  });
  const { left, top } = (await stepThrough(page, 11)).at(-1);
  await mouse(page).enlarge([left, top]);
  await page.waitForFunction(() => heard.view.length);
  const [start, end] = (await last(page, "view")).x;
  const middle = Date.UTC(2024, 4, 11);
  assert.ok(
    start > Date.UTC(2024, 4, 1) && start < middle && end > middle && end < Date.UTC(2024, 4, 21),
  );
  const range = [start, end].map((time) => new Date(time).toISOString()).join("..");
  assert.deepEqual(await page.evaluate(() => shown.view()), {
    options: { "x-range": range },
    hidden: [],
  });
  await page.mouse.move(left + 2, top);
  assert.equal((await last(page, "hover")).x, middle);
  await mouse(page).drag([left, top], [left + 60, top]);
  assert.ok((await last(page, "view")).x[0] < start);
  await page.keyboard.press("Escape");
  assert.deepEqual(await last(page, "view"), { x: null, y: null });
}

export async function checkRightToLeft(page) {
  const [plain, turned] = await page.evaluate(async () => {
    const pictures = [];
    for (const dir of ["ltr", "rtl"]) {
      document.dir = dir;
      await show({ chart: "line", options: { title: "Drift (mV)!" } }, { v: [-20, -5, 10] });
      pictures.push(shown.canvas.toDataURL());
      if (dir === "ltr") shown.destroy();
    }
    return pictures;
  });
  await placeOf(page, "Drift (mV)!");
  assert.ok(plain === turned, "the chart differs in a right-to-left page");
  await page.evaluate(() => {
    document.dir = "ltr";
    shown.destroy();
  });
}

export async function checkContainers(page) {
  const sizeIn = (outer, inner) =>
    page.evaluate(
      async ([outer, inner, lines]) => {
        const parent = document.body.appendChild(document.createElement("div"));
        const container = parent.appendChild(document.createElement("div"));
        [parent.style.cssText, container.style.cssText] = [outer, inner];
        const before = container.style.cssText;
        const figure = await chart(container, ...lines);
        await settle();
        const { clientWidth, clientHeight } = figure.canvas;
        const found = [
          clientWidth,
          clientHeight,
          container.offsetHeight,
          container.style.cssText === before,
        ];
        figure.destroy();
        parent.remove();
        return found;
      },
      [outer, inner, LINES],
    );
  for (const [outer, inner, expected] of [
    ["width:600px", "min-height:500px", [600, 500, 500]],
    ["width:600px", "min-height:100px", [600, 360, 360]],
    ["width:600px", "min-height:500px;padding:10px;box-sizing:border-box", [580, 480, 500]],
    ["width:600px", "max-height:200px", [600, 200, 200]],
    ["width:600px;display:flex", "", [480, 288, 288]],
    ["width:300px;display:flex", "", [300, 260, 260]],
    ["width:600px;display:flex;height:200px", "flex:1", [600, 200, 200]],
    ["width:600px", "float:left", [480, 288, 288]],
    ["width:150px", "", [150, 45, 45]],
  ]) {
    assert.deepEqual(await sizeIn(outer, inner), [...expected, true], `${outer} / ${inner}`);
  }

  await page.evaluate((lines) => show(...lines), LINES);
  await page.evaluate(
    () => Object.assign(box.style, { width: "150px", height: "150px" }) && settle(),
  );
  assert.deepEqual((await words(page)).sort(), ["250", "277"]);
  await page.evaluate(
    () => Object.assign(box.style, { width: "600px", height: "400px" }) && settle(),
  );
  assert.ok((await words(page)).includes("south"));
  assert.ok((await ink(page, BLUE)).count > 100);
}
