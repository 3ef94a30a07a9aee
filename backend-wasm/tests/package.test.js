// The package as its users get it: what it weighs, how it loads, fails and cleans up.

import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { before, test } from "node:test";
import * as vite from "vite";
import { SITE, TARBALL, TARGET, WEB } from "../scripts/paths.js";
import { serve } from "../scripts/server.js";
import { gzipped } from "../scripts/sizes.js";
import { open } from "./browser.js";
import { BARS, BLUE, LINES, MATRIX, POINTS, ink, openChart } from "./reading.js";

const APP = join(TARGET, "web/app");
const VITE = { root: APP, configFile: false, logLevel: "error" };

before(() => {
  rmSync(APP, { recursive: true, force: true });
  cpSync(join(WEB, "tests/fixtures/app"), APP, { recursive: true });
  execFileSync("npm", ["install", "--offline", "--no-audit", "--no-fund", TARBALL], { cwd: APP });
});

async function assertAppWorks(t, address) {
  const page = await open(t, address);
  await page.getByText("Drew 2 charts of 3 rows").waitFor();
  const colorCounts = await page.locator("canvas").evaluateAll((canvases) =>
    canvases.map((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      return new Set(new Uint32Array(data.buffer)).size;
    }),
  );
  assert.ok(colorCounts.length === 3 && colorCounts.every((count) => count > 20));
}

async function serveFolder(t, folder) {
  const { server, origin } = await serve({ "/": folder });
  t.after(() => server.close());
  return origin;
}

test("the tarball works from a plain script tag", async (t) => {
  await assertAppWorks(t, `${await serveFolder(t, APP)}/plain.html`);
});

test("the tarball works in Vite's development server", async (t) => {
  const server = await vite.createServer({ ...VITE, server: { host: "127.0.0.1", port: 0 } });
  try {
    await server.listen();
    await assertAppWorks(t, server.resolvedUrls.local[0]);
  } finally {
    t.after(() => server.close());
  }
});

test("the tarball works in Vite's build", async (t) => {
  await vite.build(VITE);
  await assertAppWorks(t, await serveFolder(t, join(APP, "dist")));
});

test("the tarball has types and licences", () => {
  const tsc = ["exec", "--no", "--", "tsc", "--project", APP];
  execFileSync("npm", tsc, { cwd: WEB, stdio: "inherit" });
  for (const [file, words] of [
    ["LICENSE-MIT", /Permission is hereby granted/],
    ["LICENSE-APACHE", /Apache License/],
    ["licenses/Inter-OFL.txt", /Open Font License/i],
    ["licenses/LICENSE-flare", /Regents/],
    ["licenses/sample-tables.md", /Gapminder/],
    ["THIRD-PARTY-NOTICES.txt", /^tiny-skia .*BSD-3-Clause$.*Google Inc/ms],
  ]) {
    assert.match(readFileSync(join(APP, "node_modules/plotlet", file), "utf8"), words);
  }
});

// The goal of 120,000 is missed, as `bench web` reports. This keeps the download from growing.
const MOST_BYTES = 176_000;

test("line, bar, scatter and strip charts download one small module", async (t) => {
  const page = await openChart(t);
  const fetched = () =>
    page.fetched.map((url) => new URL(url).pathname).filter((path) => path.startsWith("/plotlet/"));
  const modules = () => fetched().filter((path) => path.endsWith(".wasm"));
  assert.deepEqual(modules(), []);
  for (const example of [LINES, BARS, POINTS]) await page.evaluate((it) => show(...it), example);
  await page.evaluate(() => strip(other));
  assert.deepEqual(modules(), ["/plotlet/wasm/basic_bg.wasm"]);
  const bytes = gzipped(fetched().map((path) => join(SITE, path)));
  t.diagnostic(`${bytes} bytes gzipped`);
  await page.evaluate((matrix) => shown.update(...matrix), MATRIX);
  assert.deepEqual(modules().slice(1), ["/plotlet/wasm/charts_bg.wasm"]);
  assert.ok(bytes <= MOST_BYTES, `they download ${bytes} bytes`);
});

test("a filter or an area brings the second module, also to a chart that is shown", async (t) => {
  const page = await openChart(t);
  const data = { x: [1, 2, 3], y: [4, 6, 5], mass: [1, 0, 9] };
  const plain = { chart: "scatter", columns: { x: "x", y: "y" } };
  const notesOf = (description) =>
    page.evaluate((it) => shown.update(it).then(() => shown.notes), description);
  await page.evaluate((it) => show(...it), [{ ...plain, filters: [] }, data]);
  assert.ok(!page.fetched.some((url) => url.endsWith("charts_bg.wasm")));
  const sized = { ...plain, columns: { ...plain.columns, area: "mass" } };
  assert.match((await notesOf(sized))[0], /^left out 1 of 3 rows, because their area/);
  await assert.rejects(notesOf({ ...plain, filters: ["x>3"] }), /no row meets x>3/);
  assert.deepEqual(await notesOf(plain), []);
});

test("points with labels bring the second module", async (t) => {
  const page = await openChart(t);
  const labelled = { chart: "scatter", columns: { x: "x", y: "y", label: "name" } };
  const data = { x: [1, 2, 3], y: [4, 6, 5], name: ["pear", "plum", "fig"] };
  await page.evaluate((it) => show(...it), [labelled, data]);
  const modules = page.fetched.filter((url) => url.endsWith(".wasm"));
  assert.deepEqual(
    modules.map((url) => new URL(url).pathname),
    ["/plotlet/wasm/charts_bg.wasm"],
  );
});

/** Makes, uses and destroys three figures a round. Gives the memory's size and what is left. */
async function churn([rounds, [description]]) {
  const { memory } = await (await import("/plotlet/wasm/basic.js")).default();
  const x = Float64Array.from({ length: 500 }, (_, at) => at / 5);
  const data = { x, north: x.map((x) => 200 + x), south: x.map((x) => 300 - x) };
  window.theirs ??= other.appendChild(document.createElement("canvas"));
  for (let round = 0; round < rounds; round++) {
    const line = await chart(round % 2 ? box : theirs, description, data);
    line.on("hover", () => {});
    for (const key of ["ArrowRight", "+"]) {
      document.querySelector("[role=img]").dispatchEvent(new KeyboardEvent("keydown", { key }));
    }
    line.setData({ ...data, north: data.south });
    await chart(box, { ...description, options: { nonsense: 1 } }, data).catch(() => {});
    const live = await strip(box);
    live.push(1);
    line.destroy();
    live.destroy();
  }
  // Before any frame, so that no finalizer has had a turn to free what `destroy` did not.
  return { bytes: memory.buffer.byteLength, html: document.body.innerHTML, observed };
}

test("destroy leaves no memory, listener, observer or node", async (t) => {
  const page = await openChart(t);
  await page.evaluate(() => {
    window.observed = 0;
    window.ResizeObserver = class extends ResizeObserver {
      observe(element) {
        super.observe(element);
        window.observed++;
      }
      disconnect() {
        super.disconnect();
        window.observed--;
      }
    };
  });
  const session = await page.context().newCDPSession(page);
  const after = async (rounds) => {
    const left = await page.evaluate(churn, [rounds, LINES]);
    await page.evaluate(() => settle());
    await session.send("HeapProfiler.collectGarbage");
    return { ...left, ...(await session.send("Memory.getDOMCounters")) };
  };
  const first = await after(6);
  assert.deepEqual(await after(100), first);
  assert.equal(first.observed, 0);
  assert.equal(await page.locator("#box *, canvas *").count(), 0);
});

test("bad arguments throw an Error that names the cause, and leave it usable", async (t) => {
  const page = await openChart(t, BARS);
  const drawn = await ink(page, BLUE);
  const wrong = await page.evaluate(async ([bars, data]) => {
    const [live, gone] = [await strip(other, { traces: ["a", "b"] }), await strip(other)];
    const { readTable, toPng } = await import("/plotlet/tools.js");
    const make = (changes) => () => chart(box, { ...bars, ...changes }, data);
    gone.destroy();
    gone.destroy();
    const cases = [
      [() => chart("#nowhere", bars, data), /target.*#nowhere/],
      [() => chart(box, "{", data), /description.*JSON/],
      [() => chart(box, bars, null), /data.*null/],
      [() => chart(box, bars, Promise.resolve(data)), /data.*Promise: await/],
      [() => chart(box, bars, new Map(Object.entries(data))), /data.*Map.*fromEntries/],
      [() => chart(box, bars, { ...data, kg: new Set([1]) }), /kg.*Set/],
      [() => chart(box, bars, [["pear", 2]]), /data\[0\].*object.*list of 2/],
      [() => chart(box, Promise.resolve(bars), data), /description.*Promise/],
      [() => chart(box, bars, data, { timeZone: "Mars/Base" }), /timeZone.*Mars/],
      [make({ options: { title: null } }), /options\.title.*not null/],
      [make({ options: { "y-range": [0, 5, 10] } }), /y-range.*two.*list of 3/],
      [() => live.push([1, 2, 3]), /2 numbers, for a, b.*list of 3/],
      [() => chart(box, bars, data, { drag: "fling" }), /drag.*fling/],
      [() => chart(box, bars, data, { colour: 1 }), /colour/],
      [make({ chart: "barr" }), /barr/],
      [make({ theme: "neon" }), /neon/],
      [make({ version: 2 }), /version/],
      [make({ columns: { x: "fruit", y: "tons" } }), /tons/],
      [make({ columns: { x: "kg", y: "fruit" } }), /fruit/],
      [make({ options: { wobble: true } }), /wobble/],
      [make({ options: { "y-range": "wide" } }), /y-range/],
      [() => shown.setData({ ...data, kg: [1, 2] }), /kg/],
      [() => shown.setData({ ...data, kg: [1, "two", 3] }), /kg\[1\].*two/],
      [() => shown.setData({ ...data, kg: 7 }), /kg.*7/],
      [() => shown.update({ ...bars, columns: { x: "tree" } }), /tree/],
      [() => shown.on("hovver", () => {}), /hovver/],
      [() => link(shown, {}), /charts/],
      [() => strip(box, { samples: -1 }), /samples.*-1/],
      [() => live.push(1), /sample.*2 numbers/],
      [() => gone.push(1), /destroyed/],
      [() => readTable(5), /source.*5/],
      [() => toPng({ ...bars, picture: { display: "huge" } }, data), /huge/],
    ];
    const wrong = [];
    for (const [call, cause] of cases) {
      const error = await (async () => call())().catch((error) => error);
      if (!(error instanceof Error && cause.test(error.message))) wrong.push(`${cause}: ${error}`);
    }
    await chart(other, bars, data);
    return wrong;
  }, BARS);
  assert.deepEqual(wrong, []);
  assert.equal(await page.locator("#box canvas").count(), 1);
  await page.evaluate(() => shown.draw());
  assert.deepEqual(await ink(page, BLUE), drawn);
});
