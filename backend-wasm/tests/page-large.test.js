// A table that takes seconds to draw. PLOTLET_LARGE_ROWS=1500000 makes it 50 MB.

import assert from "node:assert/strict";
import { readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { screenshot } from "./browser.js";
import { pixels, until } from "./page-kit.js";
import {
  CHART,
  choose,
  drawn,
  openPage,
  replayed,
  save,
  says,
  scratch,
  set,
} from "./page-steps.js";

const ROWS = Number(process.env.PLOTLET_LARGE_ROWS ?? 300_000);

function writeTable(path, rows) {
  const line = (row) => {
    const [x, y] = [Math.sin(row) + Math.sin(row / 7), Math.cos(row / 3) + Math.sin(row / 11)];
    return `${x.toFixed(6)},${y.toFixed(6)},${(x * y).toFixed(6)},kind ${row % 3}\n`;
  };
  writeFileSync(
    path,
    `a,b,c,kind\n${Array.from({ length: rows }, (_, row) => line(row)).join("")}`,
  );
  return path;
}

/** Presses Cancel as soon as it shows, since a test's own click could come too late. */
function cancelOnSight(page, place) {
  return page.$eval(place, (place) => {
    const observer = new MutationObserver(() => {
      if (place.hidden) return;
      observer.disconnect();
      place.querySelector("button").click();
    });
    observer.observe(place, { attributes: true });
  });
}

/** Gives a function that runs some work, and tells how long it took and the page's longest task. */
async function stopwatch(page) {
  const session = await page.context().newCDPSession(page);
  return async (work) => {
    const events = [];
    session.on("Tracing.dataCollected", ({ value }) => events.push(...value));
    await session.send("Tracing.start", { traceConfig: { includedCategories: ["toplevel"] } });
    const start = performance.now();
    await work();
    const whole = performance.now() - start;
    const done = new Promise((resolve) => session.once("Tracing.tracingComplete", resolve));
    await session.send("Tracing.end");
    await done;
    const thread = ({ pid, tid }) => `${pid} ${tid}`;
    const longest = (name) => {
      const threads = new Set(events.filter(({ args }) => args?.name === name).map(thread));
      // The thread's own time, which a busy computer does not add to.
      const tasks = events.filter((event) => event.tdur && threads.has(thread(event)));
      return tasks.reduce((most, { tdur }) => Math.max(most, tdur / 1000), 0);
    };
    return { whole, page: longest("CrRendererMain"), worker: longest("DedicatedWorker thread") };
  };
}

test("a large table is read, drawn and exported while the page answers", async (t) => {
  const [page, folder] = [await openPage(t), scratch(t)];
  page.setDefaultTimeout(30_000 + ROWS / 4);
  const table = writeTable(join(folder, "large.csv"), ROWS);
  const time = await stopwatch(page);
  const check = async (name, work) => {
    const { whole, page, worker } = await time(work);
    const figures = [whole, worker, page].map(Math.round).join(", ");
    t.diagnostic(`${name} in all, a worker's longest task and the page's: ${figures} ms`);
    assert.ok(page > 0 && page < 100, `${name} held the page for ${page} ms`);
    return worker;
  };
  t.diagnostic(`${statSync(table).size} bytes`);

  await choose(page, "scatter");
  const longest = await check("scatter", async () => {
    await page.setInputFiles("#table-file", table);
    await says(page, "#table-facts", `${ROWS.toLocaleString("en")} rows`);
    await drawn(page);
  });
  assert.ok(longest > 100, `the table is too small to hold up a page: ${longest} ms`);
  await says(page, "#still-why", /large/);
  assert.equal(await page.inputValue("[name=x]"), "a");
  await screenshot(page.locator("#design"), "page-large");
  for (const chart of ["histogram", "beeswarm"]) {
    await check(chart, () => choose(page, chart));
    assert.equal(await page.textContent("#chart-error"), "");
  }
  const description = await save(page, "json", folder);
  let png;
  await check("export", async () => {
    png = readFileSync(await save(page, "png", folder));
  });
  assert.deepEqual(await pixels(page, png), await pixels(page, replayed(description, table)));
});

test("reading, drawing and exporting show their progress, and can be cancelled", async (t) => {
  const [page, folder] = [await openPage(t, { height: 600 }), scratch(t)];
  page.setDefaultTimeout(30_000 + ROWS / 4);
  // Workers that start late make sure that the work outlasts the page's patience on any computer.
  await page
    .context()
    .route("**/tools_bg.wasm", (route) => setTimeout(() => route.continue().catch(() => {}), 500));
  await choose(page, "scatter");
  const shares = await page.evaluateHandle(() => {
    const shares = [];
    const { Worker } = window;
    window.Worker = class extends Worker {
      constructor(...settings) {
        super(...settings);
        this.addEventListener(
          "message",
          ({ data }) => data.stage === "reading" && shares.push(data.share),
        );
      }
    };
    return shares;
  });
  const table = writeTable(join(folder, "large.csv"), ROWS);

  await cancelOnSight(page, "#table-progress");
  await page.setInputFiles("#table-file", table);
  await says(page, "#table-error", "Reading was cancelled");
  await page.click("#read-again");
  await says(page, "#table-facts", /4 columns/);
  assert.ok(await shares.evaluate((shares) => shares.some((share) => share > 0 && share < 1)));
  await drawn(page);

  await cancelOnSight(page, "#chart-progress");
  await choose(page, "beeswarm");
  await says(page, "#chart-error", "Drawing was cancelled");
  assert.ok(await page.isDisabled("#save-png"));
  await page.click("#draw-again");
  await page.waitForSelector("#chart-progress");
  await screenshot(page, "page-progress", { fullPage: false });
  await drawn(page);
  assert.equal(await page.textContent("#chart-error"), "");

  const downloads = [];
  page.on("download", (file) => downloads.push(file));
  await cancelOnSight(page, "#export-progress");
  await page.click("#save-png");
  await page.waitForSelector("#save-png[aria-busy=false]");
  assert.deepEqual([downloads, await page.textContent("#export-error")], [[], ""]);

  await choose(page, "histogram");
  await set(page, "title", "Live");
  await page.click("#explore");
  await until(async () =>
    (await page.getAttribute(CHART, "aria-label")).includes(`of ${ROWS} rows`),
  );
});
