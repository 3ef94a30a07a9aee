// The page that makes a chart, step by step.

import assert from "node:assert/strict";
import { readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { test } from "node:test";
import { plotlet, screenshot } from "./browser.js";
import { SIZES, checkManners, checkUnsmoothed, digest, frames, pixels, until } from "./page-kit.js";
import {
  CHART,
  RAIN,
  choose,
  drawn,
  drop,
  openPage,
  redrawn,
  save,
  says,
  scratch,
} from "./page-steps.js";

async function checkDevices(page, description, table) {
  await page.locator("#device-list").scrollIntoViewIfNeeded();
  await page.waitForSelector("#device-list[aria-busy=false]");
  for (const [id, display, theme] of [
    ["oled", "128x64:mono", "dark"],
    ["tft", "320x240:rgb565", "dark"],
    ["e-paper", "296x128:mono", "paper"],
  ]) {
    const flags = ["--display", display, "--theme", theme];
    assert.equal(await page.textContent(`#${id} figcaption code`), flags.join(" "));
    const png = plotlet(["render", description, table, ...flags, "-o", "-", "--format", "png"], {
      stdio: "pipe",
    });
    const shown = await pixels(page, `#${id} canvas`);
    assert.deepEqual(shown, await pixels(page, png));
    assert.deepEqual(await pixels(page, readFileSync(await save(page, id, dirname(table)))), shown);
    assert.ok(id === "tft" ? shown.colors > 2 : shown.colors === 2);
    await checkUnsmoothed(page, `#${id} canvas`);
  }
}

for (const [name, size] of Object.entries(SIZES)) {
  test(`the five steps lead to the command's pictures: ${name}`, async (t) => {
    const page = await openPage(t, { ...size, colorScheme: size.touch ? "dark" : "light" });
    const folder = scratch(t);
    const firstRow = () => page.locator("#rows tbody tr:first-child td").allTextContents();

    await says(page, "#table-facts", /365 rows · 6 columns/);
    await page.fill("#paste", RAIN);
    await says(page, "#table-error", /line 2.* is ambiguous/i);
    const advice = /; set Date order to “day first” or “month first”$/;
    assert.match(await page.textContent("#table-error"), advice);
    await page.click("#table-error a");
    await page.selectOption("select:focus", { label: "month first" });
    await page.fill("[name=missing]", "-999");
    await says(page, "#rows th", /1 missing/);
    assert.match(await page.textContent("#table-facts"), /7 rows.*semicolons.*decimal comma/);
    assert.deepEqual(await firstRow(), ["2024-01-02", "Bergen", "12.5", "1"]);
    const types = await page.locator("#rows th small").allTextContents();
    assert.deepEqual(types, ["date", "text", "number · 1 missing", "number"]);

    await choose(page, "scatter");
    await page.waitForSelector(".card:has([value=scatter]) img");
    assert.ok(await page.isHidden(".card:has([value=pie])"));
    assert.ok(await page.$eval("[name=y] [value=town]", (option) => option.disabled));
    await page.selectOption("[name=x]", "sun");
    await page.selectOption("[name=y]", "rain");
    await says(page, "#chart-notes", /Left out 1 of 7 rows/);
    await choose(page, "line");
    await page.fill("#search", "");
    assert.equal(await page.inputValue("[name=x]"), "sun");
    await page.selectOption("[name=x]", "day");

    assert.ok(await page.isDisabled("[name=y][value=town]"));
    await page.check("[name=y][value=rain]");
    await drawn(page);
    await page.uncheck("[name=y][value=sun]");
    await page.selectOption("[name=series]", "");
    await drawn(page);
    await redrawn(page, () => page.selectOption("[name=series]", "town"));
    for (const group of ["own", "axis", "figure", "filter"]) {
      await page.click(`#${group}-options summary`);
    }
    await redrawn(page, () => page.check("[name=points]"));
    await page.fill("[name=y-range-to]", "lots");
    await says(page, "#chart-error", /^Y range must be a range/);
    assert.ok(await page.isDisabled("#save-png"));
    await redrawn(page, () => page.fill("[name=y-range-to]", "20"));
    assert.equal(await page.textContent("#chart-error"), "");
    await redrawn(page, () => page.fill("[name=title]", "Rain in Norway"));
    await page.selectOption("#filter-column", "town");
    await page.selectOption("#filter-sign", "!=");
    await page.fill("#filter-value", "Bodø");
    await redrawn(page, () => page.press("#filter-value", "Enter"));
    const [box, field] = await Promise.all(
      [CHART, "#filter-value"].map((part) => page.locator(part).boundingBox()),
    );
    assert.ok(box.y >= 0 && box.y + box.height <= size.height, "the chart is out of view");
    assert.ok(field.y > box.y + box.height || field.x > box.x + box.width, "it covers the form");
    await screenshot(page, `page-form-${name}`, { fullPage: false });

    await page.fill("[name=width]", "640");
    const files = {};
    for (const what of ["png", "svg", "json", "table"])
      files[what] = await save(page, what, folder);
    const saved = JSON.parse(readFileSync(files.json, "utf8"));
    assert.deepEqual(saved.columns, { x: ["day"], y: ["rain"], series: ["town"] });
    assert.deepEqual(saved.options, { points: "true", "y-range": "..20", title: "Rain in Norway" });
    assert.deepEqual(saved.reading, { "date-order": ["mdy"], missing: ["-999"] });
    assert.deepEqual([saved.filters, saved.size], [["town!=Bodø"], [640, 480]]);
    assert.equal(saved.theme, size.touch ? "dark" : "light");

    // The very command that the page shows, which writes over the exported picture.
    const exported = await pixels(page, readFileSync(files.png));
    const [, ...command] = (await page.textContent("#command")).split(" ");
    const run = (args) => plotlet(args, { cwd: folder, stdio: "pipe" });
    rmSync(files.png);
    run(command);
    assert.deepEqual(await pixels(page, readFileSync(files.png)), exported);
    const svg = run([...command.slice(0, -1), "-", "--format", "svg"]);
    assert.equal(readFileSync(files.svg, "utf8"), svg.toString());

    await checkDevices(page, files.json, files.table);
    await checkManners(page, size);
    await screenshot(page, `page-${name}`);
  });
}

test("a saved description opens, before its table or after it", async (t) => {
  const [page, folder] = [await openPage(t), scratch(t)];
  const [table, description] = ["rain.csv", "saved.json"].map((file) => join(folder, file));
  writeFileSync(table, RAIN);
  const flags = "--x day --y rain --title Rain --date-order mdy --missing=-999 --size 500x300";
  const output = ["--save", description, "-o", "-", "--format", "svg"];
  const svg = plotlet(["bar", table, ...flags.split(" "), ...output], { stdio: "pipe" }).toString();
  const checkExport = async () => {
    await says(page, "#rows th", /1 missing/);
    assert.equal(readFileSync(await save(page, "svg", folder), "utf8"), svg);
    assert.equal(await page.inputValue("[name=title]"), "Rain");
    assert.equal(await page.inputValue("[name=width]"), "500");
  };

  await page.setInputFiles("#description-file", table);
  await says(page, "#export-error", /^rain.csv is not a saved description. If it is a table/);
  await page.setInputFiles("#description-file", description);
  await says(page, "#chart-error", /waits for its table, with the columns day, rain/);
  await page.setInputFiles("#table-file", table);
  await checkExport();

  await choose(page, "pie");
  await page.setInputFiles("#table-file", table);
  await says(page, "#table-error", /line 2.* is ambiguous/i);
  await page.setInputFiles("#description-file", description);
  await checkExport();
});

test("markup in a dropped file stays text, and a bad file says why", async (t) => {
  const page = await openPage(t, SIZES.narrow);
  await drop(page, ["empty.csv", ""]);
  await says(page, "#table-error", /empty|no /i);
  await says(page, "#chart-error", /could not be read/);

  const [column, cell] = ["<mark>kind</mark>", "<mark onclick=alert(1)>a&amp;b</mark>"];
  await drop(page, ["<mark>it's.csv", `${column},<mark>kg\n${cell},2\nplum,3\n`]);
  await says(page, "#table-facts", /2 rows/);
  await choose(page, "bar");
  assert.equal(await page.textContent("#rows th span"), column);
  assert.equal(await page.textContent("#rows td"), cell);
  assert.equal(await page.inputValue("[name=x]"), column);
  assert.ok((await page.textContent("#command")).includes(String.raw` '<mark>it'\''s.csv' `));
  const svg = readFileSync(await save(page, "svg", scratch(t)), "utf8");
  assert.ok(svg.includes("&lt;mark") && !svg.includes("<mark>") && !svg.includes("<mark "));

  await page.click("#filter-options summary");
  await page.fill("#filter-value", "<mark>fig");
  await page.press("#filter-value", "Enter");
  await says(page, "#chart-error", "<mark>fig");
  assert.equal(await page.locator("mark").count(), 0);
  await checkManners(page, SIZES.narrow);
  await page.click("#filters button");
  await page.waitForSelector("#save-png:enabled");
});

test("every chart has a thumbnail, drawn only once it is near", async (t) => {
  const page = await openPage(t, { height: 4000 });
  const charts = await page.locator(".card").count();
  const listed = plotlet(["list"])
    .toString()
    .match(/^[\w-]+:/gm);
  assert.equal(charts, listed.length);
  await until(async () => (await page.locator(".card img").count()) === 8);
  await page.click("#more");
  await until(async () => (await page.locator(".thumbnail:empty").count()) === 0);
  assert.equal(await page.locator(".card img").count(), charts);
  await screenshot(page.locator("#charts"), "page-gallery");

  // By keys, and with its own sample, since no table has been chosen.
  await page.focus("#gallery :checked");
  await redrawn(page, () => page.keyboard.press("ArrowRight"));
  assert.equal(await page.inputValue("#gallery :checked"), "area");
  assert.equal(await page.textContent("#table-name"), "electricity.csv");
});

test("a phone shows a tall chart whole on request, and a matrix's focus is kept", async (t) => {
  const page = await openPage(t, SIZES.narrow);
  await choose(page, "scatter-matrix");
  const hiddenHeight = () => page.$eval(".window", (box) => box.scrollHeight - box.clientHeight);
  assert.ok((await hiddenHeight()) > 0);
  await page.tap("#enlarge");
  await until(async () => (await hiddenHeight()) === 0);
  await frames(page);
  await page.tap(CHART, { position: { x: 150, y: 230 } });
  await until(async () => (await page.inputValue("[name=focus-column]")) === "2");
  await screenshot(page.locator("#stage"), "page-matrix-narrow");
});

test("a similarity map moves and settles while the page answers", async (t) => {
  const [page, folder] = [await openPage(t), scratch(t)];
  await page.click("#samples >> text=Penguins");
  await says(page, "#table-facts", /344 rows/);
  await page.fill("#search", "similarity");

  // Each frame of the settling: its progress, its picture, and whether a click was answered.
  const seen = await page.evaluateHandle(() => {
    const seen = { shares: [], pictures: new Set(), answers: 0 };
    const [progress, summary] = ["#progress", "#own-options summary"].map((part) =>
      document.querySelector(part),
    );
    summary.parentElement.addEventListener("toggle", () => {
      if (progress.checkVisibility()) seen.answers++;
    });
    new MutationObserver(() => {
      seen.shares.push(progress.value);
      const [before = -1, now] = [seen.shares.at(-2), progress.value];
      // A few times only, all along the way, since a picture takes long.
      if (Math.floor(8 * now) === Math.floor(8 * before)) return;
      seen.pictures.add(document.querySelector("#chart canvas").toDataURL());
      setTimeout(() => summary.click());
    }).observe(progress, { attributes: true });
    return seen;
  });
  await page.check("#gallery [value=similarity-map]");
  await page.locator("#stage").scrollIntoViewIfNeeded();
  await until(() => seen.evaluate(({ shares }) => shares.at(-1) === 1));
  const [shares, pictures, answers] = await seen.evaluate((is) => [
    is.shares,
    is.pictures.size,
    is.answers,
  ]);
  assert.ok(shares.length > 5, `it settled in ${shares.length} frames`);
  assert.deepEqual(
    shares,
    shares.toSorted((a, b) => a - b),
  );
  assert.ok(pictures > 2 && answers > 2, `${pictures} pictures and ${answers} answers`);
  assert.ok(await page.isHidden("#settling"));
  await frames(page);
  const settled = await digest(page, CHART);
  await frames(page, 5);
  assert.equal(await digest(page, CHART), settled);

  const files = [];
  for (const what of ["json", "table", "png"]) files.push(await save(page, what, folder));
  const png = plotlet(["render", files[0], files[1], "-o", "-", "--format", "png"], {
    stdio: "pipe",
  });
  assert.deepEqual(await pixels(page, readFileSync(files[2])), await pixels(page, png));
});
