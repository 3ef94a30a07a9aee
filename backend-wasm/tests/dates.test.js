// Dates: as objects, as text and from tables, for readers in several zones.

import assert from "node:assert/strict";
import { test } from "node:test";
import { checkDaylightSaving, checkZoomOnDates, stepThrough } from "./checks.js";
import { openChart, placeOf } from "./reading.js";

const firstLabel = async (page) => (await stepThrough(page, 1))[0].xLabel;

test("`Date` objects are in the reader's zone or a given one, and plain dates as written", async (t) => {
  const page = await openChart(t, undefined, { timeZone: "Asia/Tokyo" });
  await page.evaluate(async () => {
    window.tools = await import("/plotlet/tools.js");
    window.v = [1, 2];
    window.days = [new Date(2012, 0, 1), new Date(2013, 0, 1)];
  });
  const labelOf = async (make, chart = "line", settings = {}) => {
    await page.evaluate(`window.shown?.destroy(); window.made = (${make})()`);
    await page.evaluate(
      async ([chart, settings]) => show({ chart }, await made, settings),
      [chart, settings],
    );
    return firstLabel(page);
  };
  const objects = () => ({ days, v });
  assert.equal(await labelOf(objects), "2012-01-01");
  const svg = await page.evaluate(() =>
    tools.toSvg({ chart: "dot-plot", columns: { y: "days", x: "v" } }, { days, v }),
  );
  assert.ok(svg.includes("2012-01-01") && !svg.includes("2011"));
  assert.equal(await labelOf(objects, "line", { timeZone: "UTC" }), "2011-12-31");
  assert.equal(await labelOf(() => JSON.parse(JSON.stringify({ days, v }))), "2012-01-01");
  const millis = () => [
    { name: "t", type: "date", timeZone: "local", values: days.map(Number) },
    { name: "v", values: v },
  ];
  assert.equal(await labelOf(millis), "2012-01-01");

  const west = { timeZone: "America/Los_Angeles" };
  const table = () => tools.readTable("day,v\n2012-01-01,1\n2013-01-01,2").then(({ data }) => data);
  assert.equal(await labelOf(table, "line", west), "2012-01-01");
  assert.equal(
    await labelOf(() => ({ day: ["2012-01-01", "2013-01-01"], v }), "line", west),
    "2012-01-01",
  );
  const utcDays = () => ({ day: [new Date("2012-01-01"), new Date("2013-01-01")], v });
  assert.equal(await labelOf(utcDays, "line", west), "2011-12-31");
  assert.match(await page.evaluate(() => shown.notes.join()), /midnight in UTC.*timeZone/);
});

test("axis and cursor agree through a change of the clocks, and dates zoom", async (t) => {
  const page = await openChart(t, undefined, { timeZone: "America/New_York" });
  await checkDaylightSaving(page);
  await page.evaluate(() => shown.destroy());
  await checkZoomOnDates(page);
});

test("ISO text becomes dates, unless it is something else", async (t) => {
  const page = await openChart(t, undefined, { timeZone: "Europe/Paris" });
  const read = async (values, type) => {
    await page.evaluate(
      (x) => {
        window.shown?.destroy();
        return show({ chart: "line", columns: { x: "x", y: "v" } }, [
          x,
          { name: "v", values: [1, 3, 2] },
        ]);
      },
      { name: "x", values, type },
    );
    return [(await stepThrough(page, 1))[0].x, await page.evaluate(() => shown.notes)];
  };
  assert.deepEqual(await read(["2024-01", "2024-02", "2024-03"]), [Date.UTC(2024, 0), []]);
  const offsets = ["2024-01-01T05:30:00.25+05:30", "2024-01-01 01:00Z", "2023-12-31T21:00-0500"];
  assert.deepEqual(await read(offsets), [Date.UTC(2024, 0) + 250, []]);
  assert.deepEqual(await read(["2009-10", "2010-11", "2011-12"]), ["2009-10", []]);
  const days = ["2024-02-28", "2024-02-29", "2024-02-30"];
  assert.deepEqual(await read(days), [
    days[0],
    ["`x` is text, because `2024-02-30` is no ISO date"],
  ]);
  assert.deepEqual(await read(days.with(2, "2024-03-01"), "text"), [days[0], []]);
  await assert.rejects(read(days, "date"), /`x` must be ISO dates.*2024-02-30/);
  await read([100, 200, 300].map((nanos) => `2024-01-01T10:00:00.000000${nanos}`));
  await placeOf(page, "200 ns");
});
