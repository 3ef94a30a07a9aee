// What a chart draws: from each kind of data, at each density and size, and as data changes.

import assert from "node:assert/strict";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { ROOT, TARGET } from "../scripts/paths.js";
import { plotlet, screenshot } from "./browser.js";
import { BARS, BLUE, LINES, MATRIX, ORANGE } from "./reading.js";
import { ink, last, near, openChart, placeOf, scales, texts } from "./reading.js";

const resize = (page, width, height) =>
  page.evaluate(
    ([width, height]) => {
      Object.assign(box.style, { width: `${width}px`, height: height ? `${height}px` : "" });
      return settle().then(() => [shown.canvas.clientWidth, shown.canvas.clientHeight]);
    },
    [width, height],
  );

for (const density of [1, 1.5, 2]) {
  test(`a chart is sharp at density ${density}`, async (t) => {
    const page = await openChart(t, BARS, { density, width: 600, height: 400 });
    const [{ y }, [x]] = [await scales(page), await placeOf(page, "plum")];
    const seen = await page.evaluate(
      ([x, y]) => {
        const { data, width, height } = pixels();
        const color = (x, y) => String(data.subarray(4 * (y * width + x)).subarray(0, 3));
        const across = Array.from({ length: width - 120 }, (_, at) => color(at + 120, y));
        const down = Array.from({ length: y }, (_, at) => color(x, at));
        return { size: [width, height], colors: [...new Set([...across, ...down])] };
      },
      [x, y(130)].map((length) => Math.round(length * density)),
    );
    assert.deepEqual(seen.size, [600 * density, 400 * density]);
    // Background, bar and grid, with no blend of them at any edge.
    assert.deepEqual(seen.colors.sort(), [String(BLUE), "227,231,235", "255,255,255"]);
    near((await ink(page, BLUE)).top, y(500) * density, 1.5 * density);
    await screenshot(page, `density-${density}`);
  });
}

test("a chart at an offset in a foreign canvas changes nothing outside it", async (t) => {
  const page = await openChart(t, undefined, { density: 2 });
  const area = { x: 70, y: 45, width: 400, height: 280 };
  const state = await page.evaluate(
    async ([[description, data], area]) => {
      const canvas = Object.assign(document.createElement("canvas"), { width: 1200, height: 800 });
      canvas.style.width = "600px";
      box.append(canvas);
      const context = canvas.getContext("2d");
      context.fillStyle = "#ff00ff";
      context.fillRect(0, 0, 1200, 800);
      context.translate(5, 9);
      window.shown = await chart(canvas, description, data, { area });
      listen("hover");
      return [context.fillStyle, context.getTransform().e, context.getTransform().f];
    },
    [LINES, area],
  );
  assert.deepEqual(state, ["#ff00ff", 5, 9]);
  const { at } = await scales(page);
  await page.mouse.move(...at(99, 277));
  assert.equal((await last(page, "hover")).y, 277);
  await page.mouse.wheel(0, -900);
  await screenshot(page, "foreign-canvas");
  const misplaced = await page.evaluate(async () => {
    await settle();
    return new Uint32Array(pixels().data.buffer).filter((color, at) => {
      const [x, y] = [at % 1200, Math.floor(at / 1200)];
      return (color === 0xffff00ff) === (x >= 140 && x < 940 && y >= 90 && y < 650);
    }).length;
  });
  assert.equal(misplaced, 0);
  await page.mouse.move(20, 20);
  assert.equal(await last(page, "hover"), null);
  await page.evaluate(() => shown.destroy());
  assert.equal(await page.locator("canvas").evaluate((it) => it.width + it.children.length), 1200);
});

test("every typed array draws as a list does, and is not read cell by cell", async (t) => {
  const page = await openChart(t);
  const seen = await page.evaluate(async () => {
    const [x, y] = [
      [1, 2, 3, 4],
      [30, 100, 7, 64],
    ];
    await show({ chart: "line" }, { x, y }, { transition: 0 });
    const expected = shown.canvas.toDataURL();
    const differs = (y) => {
      shown.setData({ x, y: [4, 3, 2, 1] });
      shown.setData({ x, y });
      return shown.canvas.toDataURL() !== expected;
    };
    const arrays = [
      ...[Float64Array, Float32Array, Int32Array, Int16Array, Int8Array].map((it) => it.from(y)),
      ...[Uint32Array, Uint16Array, Uint8Array, Uint8ClampedArray].map((it) => it.from(y)),
      ...[BigInt64Array, BigUint64Array].map((it) => it.from(y, BigInt)),
      Float32Array.from([9, ...y, 9]).subarray(1, 5),
    ];
    const wrong = arrays.filter(differs).map((array) => array.constructor.name);
    const long = Float32Array.from({ length: 100_000 }, (_, at) => at);
    const { set } = Float64Array.prototype;
    let copies = 0;
    Float64Array.prototype.set = function (source, at) {
      if (source === long) copies++;
      set.call(this, source, at);
    };
    shown.setData({ x: long, y: long });
    return { wrong, copies, noticesChange: differs([30, 100, 8, 64]) };
  });
  assert.deepEqual(seen, { wrong: [], copies: 2, noticesChange: true });
});

test("a description that the command saved draws, and exports the command's picture", async (t) => {
  const [saved, picture] = ["saved.json", "saved.svg"].map((name) => join(TARGET, "web", name));
  const table = join(ROOT, "catalog/data/penguins.csv");
  plotlet(["scatter", table, "--title", "Three species", "--save", saved, "-o", picture]);
  const page = await openChart(t);
  const { svg, json } = await page.evaluate(
    async ([description, csv]) => {
      const { readTable, toSvg, toJson } = await import("/plotlet/tools.js");
      const { data } = await readTable(csv);
      await show(description, data);
      return { svg: await toSvg(description, data), json: await toJson(shown.description) };
    },
    [saved, table].map((file) => readFileSync(file, "utf8")),
  );
  await placeOf(page, "Three species");
  await screenshot(page, "saved-description");
  assert.ok(svg === readFileSync(picture, "utf8"), "the page's SVG is not the command's");
  writeFileSync(saved, json);
  plotlet(["render", saved, table, "-o", picture]);
  assert.ok(svg === readFileSync(picture, "utf8"), "the chart's description replays differently");
});

test("a strip scrolls, keeps a spike, and draws once a frame", async (t) => {
  const page = await openChart(t);
  const draws = await page.evaluate(async () => {
    window.shown = await strip(box, { traces: ["a", "b"], samples: 5000, range: [200, 300] });
    await settle();
    let draws = 0;
    shown.on("draw", () => draws++);
    for (let at = 0; at < 8000; at++) shown.push([at === 5500 ? 290 : 240, 220]);
    return settle().then(() => draws);
  });
  assert.equal(draws, 1);
  const { y } = await scales(page);
  const { left, right, top } = await ink(page, ORANGE);
  const isBlueAt = async (share) => {
    const [red] = await page.evaluate((at) => colorAt(at), [left + share * (right - left), y(285)]);
    return red < 120;
  };
  assert.ok(top < y(220));
  assert.deepEqual([await isBlueAt(0.5), await isBlueAt(0.3)], [true, false]);
  await screenshot(page, "strip");
  await page.evaluate(() => Array.from({ length: 1000 }, () => shown.push([240, 220])) && settle());
  assert.deepEqual([await isBlueAt(0.5), await isBlueAt(0.3)], [false, true]);
  await page.evaluate(() => shown.clear());
  assert.ok((await ink(page, BLUE)).count < 100);
});

test("a chart follows its container: ticks thin, and a line becomes a sparkline", async (t) => {
  const page = await openChart(t, [{ chart: "line", columns: { x: "x", y: "north" } }, LINES[1]]);
  const counts = [];
  for (const size of [
    [900, 500],
    [260, 170],
    [150, 30],
  ]) {
    assert.deepEqual(await resize(page, ...size), size);
    counts.push((await texts(page)).length);
  }
  assert.ok(counts[0] > counts[1] && counts[1] > counts[2], String(counts));
  assert.deepEqual((await texts(page)).map(({ text }) => text).sort(), ["250", "277"]);
  await screenshot(page.locator("#box"), "sparkline");
  await resize(page, 0, 30);
  assert.deepEqual(await resize(page, 600), [600, 360]);
  assert.deepEqual(await resize(page, 600, 200), [600, 200]);
  assert.ok((await ink(page, BLUE)).count > 100);
});

test("small multiples reflow to one column and grow the container", async (t) => {
  const names = ["one", "two", "three", "four", "five", "six"];
  const data = { x: LINES[1].x, ...Object.fromEntries(names.map((it) => [it, LINES[1].north])) };
  const page = await openChart(t, [
    { chart: "small-multiples", columns: { x: "x", y: names } },
    data,
  ]);
  const rows = async () => {
    const titles = (await texts(page)).filter(({ text }) => names.includes(text));
    return new Set(titles.map(({ y }) => Math.round(y / 10))).size;
  };
  assert.deepEqual(await resize(page, 900, 400), [900, 400]);
  assert.ok((await rows()) <= 3);
  const [, height] = await resize(page, 280, 400);
  assert.equal(await rows(), 6);
  assert.ok(height > 400);
  assert.equal((await page.locator("#box").boundingBox()).height, height);
  await screenshot(page.locator("#box"), "multiples-narrow");
  assert.deepEqual(await resize(page, 900, 400), [900, 400]);
});

test("a matrix's focus view moves from beside it to above it", async (t) => {
  const options = { "focus-column": 1, "focus-row": 3 };
  const page = await openChart(t, [{ ...MATRIX[0], options }, MATRIX[1]]);
  /** The X titles of the focus view and of the matrix, from the top down. */
  const titles = async () =>
    (await texts(page)).filter(({ text }) => text === "alpha").sort((a, b) => a.y - b.y);
  await resize(page, 960);
  const wide = await titles();
  assert.ok(Math.abs(wide[0].x - wide[1].x) > 300);
  await screenshot(page.locator("#box"), "matrix-wide");
  const [, height] = await resize(page, 360);
  const [focus] = await titles();
  const [, middleOfMatrix] = await placeOf(page, "beta");
  assert.ok(height > 500 && focus.y < height * 0.55 && middleOfMatrix > height * 0.6);
  await screenshot(page.locator("#box"), "matrix-narrow");
});

/** The top of the tallest bar in each frame of 600 ms, after it is changed from 500 to 800. */
function watchBar([data, color]) {
  const tops = [ink(color).top];
  // The page's clock runs by frames here, so a slow computer sees as many of them as a fast one.
  let time = 0;
  const waiting = [];
  performance.now = () => time;
  window.requestAnimationFrame = (task) => waiting.push(task);
  shown.setData({ ...data, kg: [200, 800, 300] });
  for (time = 40; time <= 600; time += 40) {
    for (const task of waiting.splice(0)) task(time);
    tops.push(ink(color).top);
  }
  return tops;
}

for (const reducedMotion of [false, true]) {
  test(reducedMotion ? "values jump for reduced motion" : "values move smoothly", async (t) => {
    const page = await openChart(t, BARS, { reducedMotion });
    const { y } = await scales(page);
    const tops = await page.evaluate(watchBar, [BARS[1], BLUE]);
    near(tops[0], y(500), 2);
    near(tops.at(-1), y(800), 2);
    assert.deepEqual(
      tops,
      tops.toSorted((a, b) => b - a),
    );
    const places = new Set(tops).size;
    assert.ok(reducedMotion ? places === 2 : places >= 6, String(tops));
  });
}

test("each canvas has a text alternative, which follows the chart", async (t) => {
  const page = await openChart(t, [{ ...BARS[0], options: { title: "<b>Harvest</b>" } }, BARS[1]]);
  const label = () => page.getByRole("img").first().getAttribute("aria-label");
  assert.match(await label(), /^<b>Harvest<\/b>.*bar chart of 3 rows.*fruit.*kg/);
  await page.evaluate((lines) => shown.update(...lines), LINES);
  assert.match(await label(), /line chart of 11 rows.*north, south/);
  await page.evaluate(() => strip(other, {}, { label: "Heart rate" }));
  assert.equal(await page.getByRole("img", { name: "Heart rate" }).count(), 1);
});

test("what the reader knows beyond the values reaches the picture, as in the command", async (t) => {
  const page = await openChart(t);
  for (const [csv, chart, columns, shown] of [
    [
      "t,v\n1700000000000000000,0\n1700000000000000100,1\n1700000000000000200,4\n",
      "line",
      {},
      "100 ns",
    ],
    ["time,v\n23:00:00,4.2\n00:00:00,4\n01:00:00,3.8\n", "line", {}, "23:00"],
    ["t,CH1\nSecond,Volt\n0,1\n1,2\n2,4\n", "line", { y: "Volt" }, "CH1 (V)"],
    ["t,pump\n0,on\n1,off\n2,on\n", "line", { x: "t", y: "pump" }, "pump"],
    ["ms,v\n\n0,20\n1000,21\n2000,22\n3000,23\n5,30\n1005,31\n2005,32\n", "line", {}, "line 7"],
  ]) {
    const [svg, seen] = await page.evaluate(
      async ([csv, description]) => {
        const { readTable, toSvg } = await import("/plotlet/tools.js");
        const { data } = await readTable(csv);
        await show(description, data);
        return [await toSvg(description, data), shown.notes];
      },
      [csv, { chart, columns }],
    );
    const words = [...seen, ...(await texts(page)).map(({ text }) => text)];
    assert.ok(
      words.some((text) => text.includes(shown)),
      `${shown} is not in ${words}`,
    );
    const flags = Object.entries(columns).flatMap(([name, column]) => [`--${name}`, column]);
    const theirs = plotlet([chart, "-", ...flags, "-o", "-", "--format", "svg"], { input: csv });
    assert.ok(svg === String(theirs), `the SVG of ${csv} is not the command's`);
  }
});
