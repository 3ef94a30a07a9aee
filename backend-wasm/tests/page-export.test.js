// What the page says and saves is what it shows, in the table's notation and the page's words.

import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { buildSync } from "esbuild";
import { SITE, WEB } from "../scripts/paths.js";
import { serve } from "../scripts/server.js";
import { COMMAND, open, plotlet, screenshot } from "./browser.js";
import { mouse } from "./hands.js";
import { frames, pixels, until } from "./page-kit.js";
import {
  CHART,
  addFilter,
  choose,
  described,
  drawn,
  drop,
  openPage,
  paste,
  replayed,
  save,
  says,
  scratch,
  set,
} from "./page-steps.js";

/** From the package that Chromium is installed with. It has Armenian, which Inter lacks. */
const FONT = process.env.PLOTLET_TEST_FONT ?? "/usr/share/fonts/truetype/dejavu/DejaVuSans.ttf";

/** Saves all three, checks that the command agrees, and gives the picture and the description. */
async function saveAll(page, folder) {
  const files = [];
  for (const what of ["json", "table", "png"]) files.push(await save(page, what, folder));
  const png = readFileSync(files[2]);
  assert.deepEqual(
    await pixels(page, png),
    await pixels(page, replayed(files[0], files[1], { cwd: folder })),
  );
  return { png, path: files[0], saved: JSON.parse(readFileSync(files[0], "utf8")) };
}

function orangePixels(page, png) {
  return page.evaluate(
    async (bytes) => {
      const image = await createImageBitmap(new Blob([new Uint8Array(bytes)]));
      const context = new OffscreenCanvas(image.width, image.height).getContext("2d");
      context.drawImage(image, 0, 0);
      // Below the legend.
      const { data } = context.getImageData(0, 60, image.width, image.height - 60);
      return data.filter((red, at) => at % 4 === 0 && red > data[at + 2] + 100).length;
    },
    [...png],
  );
}

test("an export has the zoom and the hidden series of the screen", async (t) => {
  const [page, folder] = [await openPage(t), scratch(t)];
  const days = Array.from(
    { length: 29 },
    (_, day) => `2024-03-${`${day + 1}`.padStart(2, 0)},${day % 7},${9 - (day % 5)}`,
  );
  await paste(page, `day,a,b\n${days.join("\n")}`);
  await page.check("[name=y][value=b]");
  await drawn(page);
  const whole = await saveAll(page, folder);
  assert.ok((await orangePixels(page, whole.png)) > 100);

  await page.locator(CHART).scrollIntoViewIfNeeded();
  const { x, y, width, height } = await page.locator(CHART).boundingBox();
  await mouse(page).enlarge([x + width / 2, y + height / 2]);
  await page.mouse.move(0, 0);
  await frames(page);
  await page.focus(CHART);
  for (const key of ["ArrowRight", "ArrowDown", "h"]) await page.keyboard.press(key);
  await frames(page);
  const { png, path, saved } = await saveAll(page, folder);
  assert.equal(saved.picture.hide, "2");
  assert.equal(await orangePixels(page, png), 0);
  const [from, to] = saved.picture["x-zoom"].split("..").map(Date.parse);
  assert.ok(Math.abs((to - from) / 86_400_000 - 14) < 1, `it shows ${saved.picture["x-zoom"]}`);
  const svg = readFileSync(await save(page, "svg", folder), "utf8");
  assert.ok(/>(15|14)( Mar)?</.test(svg) && !/>(29|28)( Mar)?</.test(svg));
  assert.ok(await page.isVisible("#export-view"));

  await page.click("#reset");
  assert.deepEqual((await described(page)).picture, {});
  // Opened again, it shows as it was saved.
  await page.setInputFiles("#description-file", path);
  await says(page, "#still-why", /as it was saved/);
  assert.deepEqual(await described(page), saved);
  await page.click("#explore");
  await page.waitForSelector(CHART);
  assert.deepEqual((await described(page)).picture, {});
});

test("letters that the font lacks are named before the export, and a font brings them", async (t) => {
  const [page, folder] = [await openPage(t), scratch(t)];
  await paste(page, "city,people\n東京,14\nՎան,1\nOslo,2\n");
  await choose(page, "bar");
  await says(page, "#export-notes", /Վ.*京.*Font/);
  await says(page, "#chart-notes", /In an export.*京/);
  assert.doesNotMatch(await page.textContent("#export-notes"), /--|FILE/);
  await screenshot(page.locator("#export"), "page-letters");
  const boxes = await saveAll(page, folder);

  await page.setInputFiles("#font", boxes.path);
  await says(page, "#export-error", /is not a font/);
  await page.setInputFiles("#font", FONT);
  await until(async () => /^[^Վ]*京[^Վ]*$/.test(await page.textContent("#export-notes")));
  await page.waitForSelector("#kept:not([aria-busy=true])");
  await page.reload();
  await drawn(page);
  copyFileSync(FONT, join(folder, "DejaVuSans.ttf"));
  const { png, saved } = await saveAll(page, folder);
  assert.equal(saved.picture.font, "DejaVuSans.ttf");
  assert.notDeepEqual(png, boxes.png);

  await page.click("#font-name");
  await page.setInputFiles("#description-file", boxes.path);
  await says(page, "#export-notes", /font DejaVuSans.ttf is not here/);
});

test("ranges, numbers and filters take the table's notation, and are saved in the command's", async (t) => {
  const [page, folder] = [await openPage(t), scratch(t)];
  const saves = (wanted, part) =>
    until(async () => part(await described(page).catch(() => ({ options: {} }))) === wanted);
  await paste(
    page,
    "Tag;Grad\n01.03.2024;-1,5\n02.03.2024;3,25\n03.03.2024;12\n04.03.2024;1.200,5\n",
  );
  await set(page, "y-range-from", "-2,5");
  await page.locator("[name=y-range-to]").pressSequentially("1.500,5");
  await saves("-2.5..1500.5", ({ options }) => options["y-range"]);
  await set(page, "y-range-to", "1.500");
  await saves("-2.5..1500", ({ options }) => options["y-range"]);
  await set(page, "x-range-to", "05.03.2024 12:30");
  await saves("..2024-03-05T12:30:00", ({ options }) => options["x-range"]);
  await set(page, "line-width", "2,5");
  await saves("2.5", ({ options }) => options["line-width"]);
  await addFilter(page, "Tag", ">=", "02.03.2024");
  await addFilter(page, "Grad", "!=", "3,25|7");
  assert.deepEqual((await saveAll(page, folder)).saved.filters, [
    "Tag>=2024-03-02",
    "Grad!=3.25|7",
  ]);
  await page.reload();
  await drawn(page);
  assert.equal(await page.inputValue("[name=y-range-from]"), "-2,5");

  // The same text is another day in each of these, and no certain one in the last.
  for (const [first, second, filter] of [
    ["01/31/2024", "03/05/2024", "day>2024-02-03"],
    ["31/01/2024", "05/03/2024", "day>2024-03-02"],
    ["2024-01-31", "2024-03-05", "day>02/03/2024"],
  ]) {
    await drop(page, [`${filter.length}${first[1]}.csv`, `day,n\n${first},1\n${second},2\n`]);
    await until(async () => (await page.locator("#filters button").count()) === 0);
    await drawn(page);
    await addFilter(page, "day", ">", "02/03/2024");
    assert.equal(await page.textContent("#filters button"), filter);
  }
  await says(page, "#chart-error", /needs a date/);
});

test("the page has each of the command's notes, and none of its flags", async (t) => {
  const [page, folder] = [await openPage(t), scratch(t)];
  const names = Array.from(
    { length: 150 },
    (_, row) => `"stop ${(row * 37) % 150} east";${row},5;0${(row % 9) + 1}.02.2024`,
  );
  const table = `# logged by hand\nname;kg;day\n${names.join("\n")}\n"stop 0 east";4;01.02.2024\nlast;;01.02.2024\n`;
  writeFileSync(join(folder, "stops.csv"), table);
  await drop(page, ["stops.csv", table]);
  await says(page, "#table-name", "stops.csv");
  await choose(page, "bar");
  await page.selectOption("[name=x]", "name");
  const description = await save(page, "json", folder);
  const { stderr } = spawnSync(COMMAND, ["render", description, "stops.csv", "-o", "a.png"], {
    cwd: folder,
    encoding: "utf8",
  });
  const told = stderr.match(/(?<=note: ).*/g);
  assert.ok(told.length >= 4 && /--/.test(stderr), stderr);
  await page.waitForSelector("#export-notes[aria-busy=false]", { state: "attached" });
  const shown = await page.locator("#table-notes li, #chart-notes li").allTextContents();
  // The screen may have room for more names than the file, and then says that too.
  const all = shown.join("\n");
  assert.ok(shown.length <= told.length + 1, `${all}\n${stderr}`);
  for (const note of told) {
    const start = note.split(/(use )?`?--/)[0].replaceAll("`", "");
    assert.ok(all.toLowerCase().includes(start.toLowerCase()), `${note}\n${all}`);
  }
  assert.doesNotMatch(all, /--/);

  const workbook = readFileSync(join(WEB, "tests/fixtures/sales.xlsx"));
  await drop(page, ["cut.xlsx", workbook.subarray(0, 900)]);
  await says(
    page,
    "#table-error",
    /damaged one\. Open it in a spreadsheet and save it again, or as CSV$/,
  );
});

test("the forms have every setting of the reader and of a chart", async (t) => {
  const page = await openPage(t);
  await paste(page, "at,code,level\n23:59:58,1,5\n23:59:59,2,7\n");
  assert.equal(await page.textContent("#rows td"), "23:59:58");
  await set(page, "column-type", "code=text|level=number");
  await set(page, "column-unit", "code=id|level=mV");
  const kinds = await page.locator("#rows th small").allTextContents();
  assert.deepEqual(kinds.slice(1), ["text · id", "number · mV"]);
  assert.deepEqual((await described(page)).reading["column-unit"], ["code=id", "level=mV"]);
  const { options } = JSON.parse(plotlet(["list", "--json"])).find(({ name }) => name === "line");
  for (const { name } of options) {
    assert.equal(await page.locator(`[name=${name}], [name=${name}-to]`).count(), 1, name);
  }
});

test("any flag in a message becomes its field, and people's own text stays", async () => {
  const { outputFiles } = buildSync({
    entryPoints: [join(WEB, "page/src/words.ts")],
    bundle: true,
    format: "esm",
    write: false,
  });
  const { inPlainWords, PICTURE_SIZE } = await import(
    `data:text/javascript,${encodeURIComponent(outputFiles[0].text)}`
  );
  const term = (name, type = "text", choices = undefined) => ({
    name,
    type,
    choices,
    help: "A line, or `none`",
  });
  const terms = [
    PICTURE_SIZE,
    ...["header", "encoding", "column-type", "font", "x", "y"].map((name) => term(name)),
    term("x-range", "range"),
    term("points", "flag"),
    term("decimal", "choice", [".", ","]),
    term("aggregate", "choice", ["mean", "none"]),
  ];
  const plain = (message) =>
    inPlainWords(message, { terms, columns: ["y", "volts", "--header"] })
      .map((part) => part.title ?? part.code ?? part)
      .join("");
  for (const [message, words] of [
    ["use --decimal . or --decimal ,", "Set Decimal to “point” or “comma”"],
    ["--aggregate none draws every row", "Aggregate set to “none” draws every row"],
    ["try `--aggregate none`", "Set Aggregate to “none”"],
    ["so; --encoding changes that", "So; Encoding changes that"],
    ["use --encoding, as in --encoding cp1252", "Use Encoding, as in “cp1252”"],
    ["use --x volts, or --x-range -1..1.5.", "Set X to “volts”, or X range set to “-1..1.5”."],
    ["use --column-type 'a b=date'; or not", "Set Column type to “a b=date”; or not"],
    ["use --points to see them", "Turn on Points to see them"],
    ["--font FILE gives another", "Font gives another"],
    ["`x` needs dates, and `y` needs none", "X needs dates, and y needs none"],
    ['`--header` has "--font" and `--other`', '--header has "--font" and --other'],
  ]) {
    assert.equal(plain(message), words);
  }
});

test("the site has a notice for each crate that asks for one", () => {
  const notices = readFileSync(join(SITE, "THIRD-PARTY-NOTICES.txt"), "utf8");
  for (const words of [
    /^tiny-skia [\d.]+: BSD-3-Clause$/m,
    /Copyright \(c\) 2011 Google Inc/,
    /^delaunator [\d.]+: ISC$/m,
    /Permission to use, copy, modify, and\/or distribute/,
    /^calamine /m,
    /WHATWG/,
    /SIL OPEN FONT LICENSE/,
    /Gapminder/,
  ]) {
    assert.match(notices, words);
  }
  // Only the command and the build have these.
  assert.doesNotMatch(notices, /^(clap|syn) /m);
});

test("the package works under the content security policy that its README names", async (t) => {
  const readme = readFileSync(join(WEB, "npm/README.md"), "utf8");
  const [, policy] = /^Content-Security-Policy: (.*)$/m.exec(readme);
  const outcome = async (policy) => {
    const folders = { "/": SITE, "/fixtures/": join(WEB, "tests/fixtures") };
    const { server, origin } = await serve(folders, 0, { "content-security-policy": policy });
    t.after(() => server.close());
    const page = await open(t, `${origin}/fixtures/strict.html`);
    return page.textContent("output:not(:empty)");
  };
  assert.equal(await outcome(policy), "Made a PNG");
  assert.match(await outcome(policy.replace(" 'wasm-unsafe-eval'", "")), /cannot load/);
});
