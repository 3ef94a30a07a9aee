// A chart through changes of its data, its page and its time.

import assert from "node:assert/strict";
import { test } from "node:test";
import { screenshot } from "./browser.js";
import { checkContainers, checkRightToLeft } from "./checks.js";
import { mouse } from "./hands.js";
import { BARS, BLUE, LINES, MATRIX, POINTS } from "./reading.js";
import { ink, last, openChart, placeOf, scales } from "./reading.js";

test("calls take effect in order, and notes follow each", async (t) => {
  const page = await openChart(t, BARS);
  const seen = await page.evaluate(async () => {
    const rows = (count) => ({
      a: Array.from({ length: count }, (_, at) => at),
      b: Array(count).fill(1),
    });
    const scatter = { chart: "scatter", columns: { x: "a", y: "b" } };
    const histogram = { chart: "histogram", columns: { x: "a" } };
    const says = () => shown.canvas.ariaLabel.split(".")[0];
    const seen = [];
    // The first has a module to load, and the second has none.
    await Promise.all([shown.update(histogram, rows(5)), shown.update(scatter)]);
    seen.push(says());
    const updating = shown.update({ chart: "histogram", columns: { x: "c" } }, { c: [1, 2] });
    shown.setData({ c: [1, 2, 3] });
    await updating.then(settle);
    seen.push(says());
    await Promise.allSettled([shown.update(scatter, { z: [1] }), shown.update(scatter, rows(4))]);
    seen.push(says(), shown.notes);
    // Its values are still on their way when the notes are read.
    shown.setData({ a: [0, 1, 2, 3], b: [5, null, 7, 8] });
    seen.push(shown.notes);
    shown.on("error", (error) => seen.push(/`a`/.test(error.message)));
    shown.update(scatter, rows(6));
    shown.setData({ z: [1] });
    await settle();
    return [...seen, says()];
  });
  assert.deepEqual(seen, [
    "scatter chart of 5 rows",
    "histogram chart of 3 rows",
    "scatter chart of 4 rows",
    [],
    ["left out 1 of 4 rows, because `b` is missing"],
    true,
    "scatter chart of 6 rows",
  ]);

  const notesAt = (height) =>
    page.evaluate(async (height) => {
      box.style.height = `${height}px`;
      const name = Array.from(
        { length: 60 },
        (_, at) => `${"abcdef"[at % 6]}${"klmnopqrst"[Math.floor(at / 6)]}`,
      );
      await shown.update({ chart: "treemap", columns: { path: "name" } }, { name });
      return shown.notes.join();
    }, height);
  assert.match(await notesAt(20), /of 60/);
  assert.equal(await notesAt(600), "");
});

test("a brush, a zoom and hidden series follow new data", async (t) => {
  const page = await openChart(t, [...POINTS, { drag: "brush", transition: 0 }]);
  const [{ at }, { x, north, south }] = [await scales(page), POINTS[1]];
  await page.evaluate(async ([description, data]) => {
    other.style.height = "400px";
    const below = { ...description, columns: { x: "x", y: "south" } };
    window.linked = await chart(other, below, data, { transition: 0 });
    link(shown, linked);
  }, POINTS);
  const litXs = async (figure, ys) => {
    const read = ([name, places]) =>
      settle().then(() => places.map((at) => colorAt(at, window[name].canvas)));
    const colors = await page.evaluate(read, [figure, x.map((x, row) => at(x, ys[row]))]);
    return x.filter((_, row) => colors[row][0] < 120);
  };
  await mouse(page).drag(at(25, 295), at(75, 272));
  await page.mouse.move(700, 10);
  for (const [dropped, order] of [
    [2, ["shown", "linked"]],
    [1, ["linked", "shown"]],
  ]) {
    const data = { x: x.slice(dropped), north: north.slice(dropped), south: south.slice(dropped) };
    await page.evaluate(
      ([order, data]) => order.map((it) => window[it].setData(data)),
      [order, data],
    );
    assert.deepEqual(
      (await last(page, "brush")).rows,
      [3, 5, 7].map((row) => row - dropped),
    );
    assert.deepEqual(await litXs("shown", north), [30, 50, 70]);
    assert.deepEqual(await litXs("linked", south), [30, 50, 70]);
  }
  await page.evaluate(() => shown.update({ chart: "scatter", columns: { x: "north", y: "x" } }));
  assert.equal(await last(page, "brush"), null);
  assert.deepEqual(await litXs("linked", south), x.slice(1));

  const views = await page.evaluate(async () => {
    const long = (names, x = [0, 4, 8]) => names.flatMap((s) => x.map((x, y) => ({ s, x, y })));
    const line = { chart: "line", columns: { x: "x", y: "y", series: "s" } };
    const press = (...keys) =>
      keys.map((key) => shown.canvas.dispatchEvent(new KeyboardEvent("keydown", { key })));
    const view = () => [Object.keys(shown.view().options), shown.view().hidden];
    await shown.update(line, long(["a", "b"]));
    press("+", "ArrowRight", "h");
    const views = [view()];
    shown.setData(long(["c", "b", "a"]));
    views.push(view());
    await shown.update({ ...line, options: { "x-range": [null, 20] } });
    views.push(view(), shown.description.options);
    await shown.update(line);
    press("+");
    shown.setData(long(["a"], [new Date(0), new Date(1e9)]));
    return [...views, view()];
  });
  assert.deepEqual(views, [
    [["x-range"], [0]],
    [["x-range"], [2]],
    [[], [2]],
    { "x-range": "..20" },
    [[], []],
  ]);
});

test("a brush on a matrix's diagonal selects the rows in its range", async (t) => {
  const page = await openChart(t, MATRIX);
  const [x, y] = await placeOf(page, "alpha");
  await mouse(page).drag([x - 40, y + 50], [x + 30, y + 55]);
  const { rows, from, to } = await last(page, "brush");
  const inRange = MATRIX[1].alpha.flatMap((value, row) =>
    value >= from[0] && value <= to[0] ? [row] : [],
  );
  assert.ok(rows.length > 10 && rows.length < 30);
  assert.deepEqual(rows, inRange);
  await screenshot(page.locator("#box"), "matrix-diagonal");
});

test("a chart works on after an exception has passed through it", async (t) => {
  const page = await openChart(t, LINES);
  const drawn = await ink(page, BLUE);
  for (const method of ["save", "stroke"]) {
    const errors = await page.evaluate(async (method) => {
      const [context, errors] = [shown.canvas.getContext("2d"), []];
      const stop = shown.on("error", ({ message }) => errors.push(message));
      context[method] = () => {
        delete context[method];
        throw new Error("lost");
      };
      shown.canvas.dispatchEvent(new KeyboardEvent("keydown", { key: "ArrowRight" }));
      await settle();
      stop();
      return errors;
    }, method);
    assert.deepEqual(errors, ["lost"]);
    const { at } = await scales(page);
    await page.mouse.move(...at(31, 279));
    assert.equal((await last(page, "hover")).y, 281);
    await page.mouse.move(0, 600);
    assert.deepEqual(await ink(page, BLUE), drawn);
  }
});

test("a strip leaves a pause empty, and its time moves on", async (t) => {
  const page = await openChart(t);
  /** The seconds, from 0 on the left, in whose middle the trace has ink. */
  const inked = (options, runs, wait = 0) =>
    page.evaluate(
      async ([options, runs, wait, color]) => {
        let now = 0;
        performance.now = () => now;
        window.shown?.destroy();
        window.shown = await strip(box, { seconds: 10, range: [200, 300], ...options });
        for (const [start, end] of runs) {
          for (let time = start * 1000; time <= end * 1000; time += 20) shown.push(250, time);
        }
        await settle();
        now = wait * 1000;
        if (wait) await new Promise((done) => setTimeout(done, 300)).then(settle);
        const { data } = pixels();
        const { top, bottom } = ink(color);
        const [far, close] = ["-8", "-2"].map(
          (text) => texts().find((it) => it.text.replace("−", "-") === text).x,
        );
        const isInked = (second) => {
          const x = Math.round(far + ((second - 1.5) * (close - far)) / 6);
          return data[4 * (Math.floor((top + bottom) / 2) * 600 + x)] < 120;
        };
        return [0, 1, 2, 3, 4, 5, 6, 7, 8, 9].filter(isInked);
      },
      [options, runs, wait, BLUE],
    );
  assert.deepEqual(
    await inked({}, [
      [0, 3],
      [60, 62],
    ]),
    [8, 9],
  );
  assert.deepEqual(
    await inked({}, [
      [0, 3],
      [7, 9],
    ]),
    [1, 2, 3, 8, 9],
  );
  await screenshot(page.locator("#box"), "strip-pause");
  assert.deepEqual(await inked({}, [[0, 3]], 4), [3, 4, 5]);
  assert.deepEqual(await inked({}, [[0, 3]], 11), []);
  assert.deepEqual(await inked({ realTime: false }, [[0, 3]], 4), [7, 8, 9]);
});

test("a strip joins samples that come in bursts", async (t) => {
  const page = await openChart(t);
  const gaps = await page.evaluate(async (color) => {
    window.shown = await strip(box, { seconds: 10, range: [200, 300], realTime: false });
    for (let time = 0; time <= 10_000; time += 500) {
      for (let count = 0; count < 20; count++) shown.push(250, time);
    }
    await settle();
    const [{ data }, { top, left, right }] = [pixels(), ink(color)];
    const reds = Array.from({ length: right - left }, (_, x) => data[4 * (top * 600 + left + x)]);
    return [right - left > 400, reds.filter((red) => red > 200).length];
  }, BLUE);
  assert.deepEqual(gaps, [true, 0]);
});

test("a chart fits its container, and leaves that one's styles alone", async (t) => {
  const page = await openChart(t);
  await checkRightToLeft(page);
  await checkContainers(page);
});

test("a chart is drawn again when its font arrives", async (t) => {
  const page = await openChart(t);
  const pictures = await page.evaluate(async (bars) => {
    const pictures = [];
    for (const [family, target] of [
      ["Late", box],
      ["Later", other.appendChild(document.createElement("canvas"))],
    ]) {
      const figure = await chart(target, ...bars, { font: `${family}, monospace` });
      await settle();
      const before = figure.canvas.toDataURL();
      const face = new FontFace(family, "url(/fonts/Inter-Regular.otf)");
      // One that is loaded before it is added makes no event.
      if (target === box) await face.load();
      document.fonts.add(face);
      await face.load().then(settle).then(settle);
      const after = figure.canvas.toDataURL();
      figure.draw();
      pictures.push([after !== before, after === figure.canvas.toDataURL()]);
    }
    return pictures;
  }, BARS);
  assert.deepEqual(pictures.flat(), [true, true, true, true]);
});
