// A person's work on the page: it is kept, carried along where it applies, and can be undone.

import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { screenshot } from "./browser.js";
import { SIZES, checkManners, until } from "./page-kit.js";
import {
  addFilter,
  choose,
  described,
  drawn,
  drop,
  openPage,
  paste,
  says,
  set,
} from "./page-steps.js";

const TOWNS = `day,town,rain,sun
2024-03-01,Bergen,12,1
2024-03-02,Bergen,9,3
2024-03-03,Bergen,7,2
2024-03-04,Oslo,1,6
`;
const FRUIT = "fruit,kg\npear,2\nplum,5\n";
const fixture = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));

/** A title, a range, a filter and a look. */
async function work(t, size) {
  const page = await openPage(t, size);
  await paste(page, TOWNS);
  await page.uncheck("[name=y][value=sun]");
  await set(page, "title", "Wet days");
  await set(page, "y-range-to", "20");
  await page.selectOption("[name=legend]", "bottom");
  await addFilter(page, "town", "=", "Bergen");
  const made = await described(page);
  assert.deepEqual(
    [made.columns, made.options, made.filters],
    [
      { x: ["day"], y: ["rain"] },
      { title: "Wet days", "y-range": "..20", legend: "bottom" },
      ["town=Bergen"],
    ],
  );
  return [page, made];
}

async function reload(page) {
  await page.waitForSelector("#kept:not([aria-busy=true])", { state: "attached" });
  await page.reload();
  await drawn(page);
}

function storedFiles(page) {
  return page.evaluate(async () => {
    const done = (request) =>
      new Promise((resolve) => request.addEventListener("success", () => resolve(request.result)));
    const database = await done(indexedDB.open("plotlet"));
    const count = await done(database.transaction("files").objectStore("files").count());
    database.close();
    return count;
  });
}

test("work comes back after a reload and a link, until it is cleared", async (t) => {
  const [page, made] = await work(t);
  await page.click("#guide");
  await says(page, "h1", "Any chart on a real panel");
  await page.click("article a >> nth=0");
  await says(page, "h1", /strip/i);
  await screenshot(page, "page-guide", { fullPage: false });
  await page.click("text=Make a chart");
  assert.deepEqual(await described(page), made);
  assert.equal(await page.inputValue("#paste"), TOWNS);

  // With no time to spare between the last key and the reload.
  await page.fill("#paste", `${TOWNS}2024-03-05,Bergen,4,4\n`);
  await reload(page);
  await says(page, "#table-facts", /5 rows/);
  assert.deepEqual(await described(page), made);

  await page.click("#clear");
  assert.equal(await page.textContent("#table-name"), "weather.csv");
  await page.click("#notice-undo");
  assert.deepEqual(await described(page), made);
  await page.click("#clear");
  await drawn(page);
  assert.equal(await page.evaluate(() => localStorage.length + sessionStorage.length), 0);
  await reload(page);
  assert.equal(await page.textContent("#table-name"), "weather.csv");
});

test("a workbook and a table too large for local storage are kept, each in its own tab", async (t) => {
  const page = await openPage(t);
  await drop(page, ["sales.xlsx", fixture("sales.xlsx")]);
  await says(page, "#table-facts", /workbook/);
  await set(page, "title", "Sales");
  const [facts, made] = [await page.textContent("#table-facts"), await described(page)];

  const other = await page.context().newPage();
  await other.goto(page.url());
  assert.deepEqual(await described(other), made);
  const rows = `1,${"x".repeat(6000)}\n`.repeat(1000);
  await drop(other, ["long.csv", `n,note\n${rows}`]);
  await says(other, "#table-facts", /1,000 rows/);
  await reload(other);
  await says(other, "#table-facts", /1,000 rows/);
  await reload(page);
  assert.deepEqual([await page.textContent("#table-facts"), await described(page)], [facts, made]);

  assert.equal(await storedFiles(page), 2);
  await paste(other, FRUIT);
  await until(async () => (await storedFiles(page)) === 1);
  await page.click("#clear");
  await until(async () => (await storedFiles(page)) === 0);
});

test("work of version 1 opens, and what cannot is said", async (t) => {
  const page = await openPage(t);
  const start = async (json) => {
    await page.evaluate((json) => localStorage.setItem("plotlet.work", json), json);
    await reload(page);
  };
  const json = fixture("work-1.json").toString();
  await start(json);
  const made = await described(page);
  assert.deepEqual([made.chart, made.options.title, made.size], ["bar", "Harvest", [400, 300]]);
  assert.deepEqual([made.reading, made.filters], [{ missing: ["-1"] }, ["fruit!=fig"]]);
  assert.equal(await page.textContent("#kept-error"), "");

  const kept = JSON.parse(json);
  for (const [changed, words] of [
    [json.slice(0, 99), /damaged/],
    [JSON.stringify({ ...kept, design: { chart: "bar", filters: 7 } }), /damaged/],
    [JSON.stringify({ version: 2 }), /later version/],
  ]) {
    await start(changed);
    assert.match(await page.textContent("#kept-error"), words);
    assert.equal((await described(page)).chart, "line");
    assert.equal(await page.evaluate(() => localStorage.getItem("plotlet.work")), changed);
  }

  const table = { name: "fruit.csv", origin: "file", settings: kept.table.settings, key: "gone" };
  await start(JSON.stringify({ ...kept, table }));
  await says(page, "#kept-error", /fruit.csv could not be kept/);
  await says(page, "#chart-error", /waits for its table/);
  await drop(page, ["fruit.csv", kept.table.text]);
  await says(page, "#table-facts", /4 rows/);
  assert.deepEqual(await described(page), made);
});

for (const [name, words, spoil] of [
  [
    "off",
    /will not be kept.*not available/,
    () => {
      for (const name of ["localStorage", "sessionStorage", "indexedDB"]) {
        Object.defineProperty(window, name, {
          get() {
            throw new DOMException("denied", "SecurityError");
          },
        });
      }
    },
  ],
  [
    "full",
    /is not kept.*is full/,
    () => {
      for (let size = 1 << 23; size >= 1; size >>= 1) {
        try {
          localStorage.setItem(`${size}`, "x".repeat(size));
        } catch {}
      }
    },
  ],
  [
    "full for files",
    /not your file.*is full/,
    () => {
      IDBObjectStore.prototype.put = () => {
        throw new DOMException("no room", "QuotaExceededError");
      };
    },
  ],
]) {
  test(`storage that is ${name} is said, and breaks nothing`, async (t) => {
    const page = await openPage(t, SIZES.narrow);
    await page.addInitScript(spoil);
    await reload(page);
    if (name === "off") await says(page, "#kept-error", words);
    await drop(page, ["fruit.csv", FRUIT]);
    await says(page, "#kept-error", name === "off" ? /not kept.*not available/ : words);
    assert.deepEqual((await described(page)).columns.y, ["kg"]);
    assert.equal(await page.textContent("#kept"), "");
  });
}

test("settings follow a retyped header and other charts, and come back from a sample", async (t) => {
  const [page, made] = await work(t, SIZES.narrow);
  await paste(page, TOWNS.replace("town,rain", "towns,rein"));
  const retyped = await described(page);
  assert.deepEqual([retyped.columns.y, retyped.filters], [["rein"], ["towns=Bergen"]]);
  assert.deepEqual(retyped.options, made.options);
  // By way of a header that lacks a column.
  await paste(page, TOWNS.replace("town,rain,", "towns,"));
  await paste(page, TOWNS);
  assert.deepEqual(await described(page), made);

  await choose(page, "area");
  assert.deepEqual(await described(page), { ...made, chart: "area" });
  await set(page, "x-range-from", "2024-03-02");
  // A bar's X takes no range, a histogram's Y is not the rain, and a pie has no axes.
  for (const chart of ["bar", "histogram", "pie"]) {
    await choose(page, chart);
    const { options } = await described(page);
    assert.deepEqual(
      [options.title, options["y-range"]],
      ["Wet days", chart === "bar" ? "..20" : undefined],
    );
  }
  await choose(page, "line");
  made.options["x-range"] = "2024-03-02..";
  assert.deepEqual(await described(page), made);

  await page.click("#samples >> text=Unemployment");
  await drawn(page);
  await checkManners(page, SIZES.narrow);
  await screenshot(page, "page-notice-narrow", { fullPage: false });
  const sampled = await described(page);
  assert.deepEqual(
    [sampled.options, sampled.filters],
    [{ title: "Wet days", legend: "bottom" }, []],
  );
  await page.click("#undo");
  assert.deepEqual(await described(page), made);
  await page.keyboard.press("Control+Shift+Z");
  assert.deepEqual(await described(page), sampled);
  await reload(page);
  await page.click("#unpark");
  assert.deepEqual(await described(page), made);
});

test("what is typed on an example is there on the way back to it", async (t) => {
  const page = await openPage(t);
  await set(page, "title", "Mine");
  await set(page, "y-range-to", "50");
  const made = await described(page);
  await choose(page, "area");
  const { options } = await described(page);
  assert.deepEqual([options.title, options["y-range"]], ["Mine", undefined]);
  await choose(page, "line");
  assert.deepEqual(await described(page), made);
});

test("a table's title and filters go with it, even if the next has its columns", async (t) => {
  const [page, made] = await work(t);
  await choose(page, "area");
  await drop(page, ["april.csv", TOWNS.replaceAll("-03-", "-04-")]);
  await says(page, "#notice", /titles, ranges and filters went/);
  await page.click("#notice-keep");
  assert.deepEqual(await described(page), { ...made, chart: "area" });
  await page.click("#undo");
  const next = await described(page);
  assert.deepEqual(
    [next.columns, next.options, next.filters],
    [made.columns, { legend: "bottom" }, []],
  );
  await page.click("#undo");
  assert.equal(await page.inputValue("#paste"), TOWNS);
  await paste(page, FRUIT);
  assert.deepEqual((await described(page)).options, { legend: "bottom" });
});

test("a description is opened as one however it comes, and waits for its table", async (t) => {
  const [page, made] = await work(t);
  const saved = {
    version: 1,
    chart: "bar",
    columns: { x: "fruit", y: "kg" },
    options: { title: "Żniwa" },
  };
  const json = JSON.stringify(saved, null, 2);
  const title = async () => (await described(page)).options.title;

  await drop(page, ["cut.json", json.slice(0, -9)]);
  await says(page, "#file-error", /^The description cut.json cannot be opened: it is cut short/);
  await drop(page, ["later.json", json.replace("1", "9")]);
  await says(page, "#file-error", /version is 9/);
  assert.deepEqual(await described(page), made);

  await drop(page, ["saved.txt", Buffer.from(`\ufeff${json}`, "utf16le")]);
  await says(page, "#chart-error", /waits for its table, with the columns fruit, kg/);
  await screenshot(page.locator("#design"), "page-waiting");
  assert.equal(await page.inputValue("#paste"), TOWNS);
  await reload(page);
  await drop(page, ["wrong.csv", "a,b\n1,2\n"]);
  await says(page, "#chart-error", /which wrong.csv does not give/);
  await drop(page, ["fruit.csv", FRUIT]);
  await says(page, "#table-name", "fruit.csv");
  assert.equal(await title(), "Żniwa");

  // One that names no columns suits the example too, and must still wait for the table.
  await page.click("#clear");
  await paste(page, '{"chart": "pie", "options": {"title": "Shares"}}');
  await says(page, "#chart-title", /Pie/);
  await paste(page, FRUIT);
  assert.equal(await title(), "Shares");

  await drop(page, ["both.csv", FRUIT], ["saved.json", json]);
  await says(page, "#table-name", "both.csv");
  assert.equal(await title(), "Żniwa");
  await drop(page, ["rows.jsonl", '{"chart":"a","version":1}\n{"chart":"b","version":2}\n']);
  await says(page, "#table-facts", /2 rows.*JSON Lines/);
});
