// Every gesture by mouse, finger and keyboard. Places come from the axis labels, not the library.

import assert from "node:assert/strict";
import { test } from "node:test";
import { screenshot } from "./browser.js";
import { finger, mouse } from "./hands.js";
import { BARS, BLUE, LINES, MATRIX, ORANGE, POINTS } from "./reading.js";
import { heard, ink, last, near, openChart, placeOf, scales, texts } from "./reading.js";

const says = async (page, part) => (await texts(page)).some(({ text }) => text.includes(part));

async function press(page, ...keys) {
  for (const key of keys) await page.keyboard.press(key);
}

async function assertView(page, [start, end], tolerance) {
  const { x } = await last(page, "view");
  near(x[0], start, tolerance);
  near(x[1], end, tolerance);
}

/** Lets the reader drag the bars, as the README's example does. */
function makeBarsDraggable(data) {
  listen("drag");
  shown.on("drag", ({ mark, y }) => {
    data.kg[data.fruit.indexOf(mark.x)] = y;
    shown.setData(data);
  });
}

for (const [name, makeHand, width] of [
  ["mouse", mouse, 800],
  ["finger", finger, 380],
]) {
  const start = async (t, example) => {
    const page = await openChart(t, undefined, { width, touch: name === "finger" });
    await page.evaluate(() => {
      box.style.width = other.style.width = "100%";
    });
    await page.evaluate((example) => show(...example), example);
    return [page, await makeHand(page)];
  };

  test(`a ${name} reads a point, and hides a series by its legend entry`, async (t) => {
    const [page, hand] = await start(t, LINES);
    const { at } = await scales(page);
    assert.ok(!(await says(page, "281")));
    await hand.point(at(31, 279));
    const mark = await last(page, "hover");
    assert.deepEqual([mark.name, mark.row, mark.x, mark.y], ["north", 3, 30, 281]);
    near(mark.left, at(30, 281)[0], 2);
    near(mark.top, at(30, 281)[1], 2);
    assert.ok(await says(page, "281"));
    await screenshot(page, `gesture-${name}-point`);

    await hand.tap(at(70, 236));
    const click = await last(page, "click");
    near(click.x, 70, 0.7);
    near(click.y, 236, 0.7);
    assert.deepEqual([click.mark.name, click.mark.y], ["south", 236]);
    await page.evaluate(() => shown.reset());
    assert.equal(await last(page, "hover"), null);

    const [entry, drawn] = [await placeOf(page, "south"), (await ink(page, ORANGE)).count];
    await hand.tap(entry);
    assert.deepEqual(await last(page, "legend"), { series: 1, hidden: true });
    await page.mouse.move(0, 600);
    assert.ok((await ink(page, ORANGE)).count < drawn / 10);
    assert.ok((await ink(page, BLUE)).count > drawn / 2);
    await screenshot(page, `gesture-${name}-legend`);
    await hand.tap(entry);
    assert.deepEqual(await last(page, "legend"), { series: 1, hidden: false });
    await page.mouse.move(0, 600);
    assert.equal((await ink(page, ORANGE)).count, drawn);
  });

  test(`a ${name} zooms, pans and resets`, async (t) => {
    const [page, hand] = await start(t, LINES);
    const whole = await scales(page);
    await hand.enlarge(whole.at(40, 245));
    await page.waitForFunction(() => heard.view.length);
    // Twice the size about 40 leaves half of what was on each side of it.
    await assertView(page, [20, 70], 1);
    await page.mouse.move(0, 600);
    const { at } = await scales(page);
    await hand.drag(at(55, 245), at(40, 245));
    await assertView(page, [35, 85], 1.5);
    await screenshot(page, `gesture-${name}-zoom`);
    await hand.doubleTap(at(50, 245));
    assert.deepEqual(await last(page, "view"), { x: null, y: null });
    await page.mouse.move(0, 600);
    near((await scales(page)).x(80), whole.x(80), 0.01);
  });

  test(`a ${name} brushes one chart, and the rows light up in another`, async (t) => {
    const [page, hand] = await start(t, [...POINTS, { drag: "brush" }]);
    const { at } = await scales(page);
    await page.evaluate(async ([description, data]) => {
      other.style.height = "400px";
      window.linked = await chart(other, { ...description, columns: { x: "x", y: "south" } }, data);
      window.unlink = link(shown, linked);
    }, POINTS);
    const { x, south } = POINTS[1];
    const litRows = async () => {
      const places = x.map((x, row) => at(x, south[row]));
      const read = (places) => settle().then(() => places.map((at) => colorAt(at, linked.canvas)));
      const colors = await page.evaluate(read, places);
      return colors.flatMap(([red], row) => (red < 120 ? [row] : []));
    };
    assert.equal((await litRows()).length, 11);
    await hand.drag(at(25, 295), at(75, 272));
    const brush = await last(page, "brush");
    assert.deepEqual(brush.rows, [3, 5, 7]);
    near(brush.from[0], 25, 0.7);
    near(brush.to[1], 272, 0.7);
    assert.deepEqual(await litRows(), [3, 5, 7]);
    await screenshot(page, `gesture-${name}-brush`);
    await hand.tap(at(15, 210));
    assert.equal(await last(page, "brush"), null);
    assert.equal((await litRows()).length, 11);
    await page.evaluate(() => unlink());
    await hand.drag(at(25, 295), at(75, 272));
    assert.equal((await litRows()).length, 11);
  });

  test(`a ${name} drags a bar`, async (t) => {
    const [page, hand] = await start(t, BARS);
    await page.evaluate(makeBarsDraggable, BARS[1]);
    const [{ y }, [x]] = [await scales(page), await placeOf(page, "plum")];
    await hand.drag([x, y(480)], [x, y(750)]);
    const events = await heard(page, "drag");
    assert.deepEqual([...new Set(events.map(({ phase }) => phase))], ["start", "move", "end"]);
    assert.ok(events.every(({ mark }) => mark.x === "plum"));
    near(events.at(-1).y, 750, 5);
    await page.evaluate(() => shown.reset());
    near((await ink(page, BLUE)).top, y(750), 2);
  });

  test(`a ${name} focuses a cell of a matrix, until it is reset`, async (t) => {
    const [page, hand] = await start(t, MATRIX);
    const before = await texts(page);
    const [[x], [, y]] = [await placeOf(page, "alpha"), await placeOf(page, "gamma")];
    await hand.tap([x, y]);
    assert.deepEqual(await last(page, "cell"), { column: 0, row: 2 });
    const titles = (await texts(page)).map(({ text }) => text).filter((text) => /^\D+$/.test(text));
    assert.deepEqual(titles.sort(), ["alpha", "alpha", "beta", "gamma", "gamma"]);
    await screenshot(page, `gesture-${name}-cell`);
    await page.mouse.move(0, 690);
    await page.evaluate(() => shown.reset());
    assert.equal(await last(page, "cell"), null);
    assert.deepEqual(await texts(page), before);
  });
}

test("a drag with Shift brushes, and the page scrolls where a chart does not zoom", async (t) => {
  const page = await openChart(t, POINTS, { height: 450 });
  const [{ at }, hand] = [await scales(page), mouse(page)];
  await page.keyboard.down("Shift");
  await hand.drag(at(5, 245), at(25, 265));
  await page.keyboard.up("Shift");
  assert.deepEqual((await last(page, "brush")).rows, [1, 2]);
  assert.deepEqual(await heard(page, "view"), []);
  await page.evaluate((bars) => {
    other.style.height = "2000px";
    return shown.update(...bars);
  }, BARS);
  await page.mouse.wheel(0, 100);
  await page.waitForFunction(() => scrollY > 0);
});

test("an upright swipe scrolls the page past a chart", async (t) => {
  const page = await openChart(t, LINES, { touch: true });
  await page.evaluate(() => {
    other.style.height = "2000px";
  });
  await (await finger(page)).drag([300, 350], [300, 100]);
  await page.waitForFunction(() => scrollY > 0);
  assert.deepEqual(await heard(page, "click"), []);
});

test("keys step through values, speak them, hide a series, zoom, pan and reset", async (t) => {
  const page = await openChart(t, LINES);
  const drawn = (await ink(page, ORANGE)).count;
  await press(page, "Tab", ...Array(7).fill("ArrowRight"), "ArrowLeft", "ArrowDown");
  const mark = await last(page, "hover");
  assert.deepEqual([mark.name, mark.x, mark.y], ["south", 50, 226]);
  assert.equal(await page.locator("[aria-live]").textContent(), "south, 50, 226");
  await press(page, "Enter");
  assert.equal((await last(page, "click")).mark.y, 226);
  await press(page, "h");
  assert.deepEqual(await last(page, "legend"), { series: 1, hidden: true });
  assert.ok((await ink(page, ORANGE)).count < drawn / 10);
  await press(page, "h", "+", "+", "-");
  assert.deepEqual(await last(page, "legend"), { series: 1, hidden: false });
  await assertView(page, [50 - 50 / 1.5, 50 + 50 / 1.5], 1);
  await screenshot(page, "gesture-keys");
  const { x } = await scales(page);
  const tenthOfChart = (60 * 10) / (x(60) - x(50));
  await press(page, "Shift+ArrowRight");
  await assertView(page, [50 - 50 / 1.5 + tenthOfChart, 50 + 50 / 1.5 + tenthOfChart], 1);
  await press(page, "Escape");
  assert.deepEqual(await last(page, "view"), { x: null, y: null });
  assert.equal(await last(page, "hover"), null);
});

test("keys brush, drag a bar and focus a cell", async (t) => {
  const page = await openChart(t, POINTS);
  // From (0, 250), a quarter of the chart to the right and a fifth of it up.
  await press(page, "Tab", "ArrowRight", "b", ...Array(10).fill("ArrowRight"));
  await press(page, ...Array(8).fill("ArrowUp"), "b");
  assert.deepEqual((await last(page, "brush")).rows, [0, 1, 2]);

  await page.evaluate((bars) => shown.update(...bars), BARS);
  await page.evaluate(makeBarsDraggable, BARS[1]);
  const { y } = await scales(page);
  await press(page, "ArrowRight", "ArrowRight", ...Array(3).fill("Shift+ArrowUp"), "Escape");
  assert.equal((await last(page, "drag")).mark.x, "plum");
  near((await ink(page, BLUE)).top, y(500) - 3 * 8, 2);

  await page.evaluate((matrix) => shown.update(...matrix), MATRIX);
  await press(page, "ArrowRight", "Enter");
  assert.ok(await last(page, "cell"));
  await press(page, "Escape");
  assert.equal(await last(page, "cell"), null);
});

test("a cursor gives exact values, and follows the data when it changes", async (t) => {
  const page = await openChart(t, [
    { chart: "line" },
    { x: [0.1, 0.2, 0.3], y: [1.5, 1.25, 1.75] },
  ]);
  await press(page, "Tab", "ArrowRight", "ArrowRight");
  await page.evaluate(() => shown.setData({ x: [0.1, 0.2, 0.3], y: [1.5, 1.625, 1.75] }));
  await page.waitForFunction(() => texts().some(({ text }) => text === "1.625"));
  const { x, y } = await last(page, "hover");
  assert.deepEqual([x, y], [0.2, 1.625]);
});

test("fingers pinch and pan a chart in a foreign canvas", async (t) => {
  const page = await openChart(t, undefined, { touch: true });
  await page.evaluate(async (lines) => {
    const canvas = Object.assign(document.createElement("canvas"), { width: 700, height: 500 });
    box.append(canvas);
    window.shown = await chart(canvas, ...lines, {
      area: { x: 50, y: 30, width: 600, height: 400 },
    });
    listen("view");
  }, LINES);
  const hand = await finger(page);
  await hand.enlarge((await scales(page)).at(40, 245));
  await assertView(page, [20, 70], 1);
  const { at } = await scales(page);
  await hand.drag(at(55, 245), at(40, 245));
  await assertView(page, [35, 85], 1.5);
});

test("a chart that is not interactive ignores pointers and keys", async (t) => {
  const page = await openChart(t, [...LINES, { interactive: false }]);
  await mouse(page).tap([300, 200]);
  await mouse(page).enlarge([300, 200]);
  await press(page, "Tab", "ArrowRight", "+");
  for (const name of ["hover", "click", "view"]) assert.deepEqual(await heard(page, name), []);
});
