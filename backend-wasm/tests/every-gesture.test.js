// Every gesture on every chart, along numbers, dates and categories.

import { test } from "node:test";
import { openChart } from "./reading.js";
import { assertSweep } from "./sweeping.js";

test("no gesture fails on any chart, and each that has a scale across zooms", async (t) => {
  await assertSweep(await openChart(t, undefined, { timeZone: "Europe/Berlin" }));
});
