// What fixtures/sweep.js must find.

import assert from "node:assert/strict";

const words = (text) => text.split(/\s+/);

/** These zoom along the type of column that they are given, unless that is text. */
const ALONG_X = words("line area error-bar error-band candlestick streamgraph bump horizon");
/** These take text only for colours, lanes or labels, and still have numbers across. */
const CONTINUOUS = words(`scatter bubble connected-scatter contour hexbin convex-hull voronoi
  dot-plot beeswarm gantt`);
const ALWAYS_NUMBERS = words("histogram paired-bar similarity-map");
/** These have categories across, several plots, or no scale. */
const STILL = words(`box heatmap pie donut gauge treemap sunburst circle-packing dendrogram
  circular-dendrogram sparkline small-multiples scatter-matrix alluvial parallel-coordinates`);

function expectedZoom(chart, type) {
  const own = type === "date" ? "dates" : "numbers";
  if (ALONG_X.includes(chart)) return type === "text" ? "none" : own;
  if (CONTINUOUS.includes(chart)) return own;
  if (ALWAYS_NUMBERS.includes(chart)) return "numbers";
  // A few numbers under bars are their names.
  if (chart === "bar") return type === "date" ? own : "none";
  assert.ok(STILL.includes(chart), `say here whether \`${chart}\` zooms`);
  return "none";
}

/** For the charts that are named, or for all. */
export async function assertSweep(page, names) {
  const results = await page.evaluate(
    async (it) => (await import("/fixtures/sweep.js")).sweep(it),
    names,
  );
  const wrong = [];
  for (const [name, { faults, did }] of Object.entries(results)) {
    const zoom = did.find((it) => it === "dates" || it === "numbers") ?? "none";
    if (zoom !== expectedZoom(...words(name))) faults.push(`zoomed along ${zoom}`);
    for (const event of ["hover", "click", "legend", "brush"]) {
      if (!did.includes(event)) faults.push(`no ${event}`);
    }
    wrong.push(...faults.map((fault) => `${name}: ${fault}`));
  }
  assert.deepEqual(wrong, []);
  const all = names ?? ["bar", ...ALONG_X, ...CONTINUOUS, ...ALWAYS_NUMBERS, ...STILL];
  assert.deepEqual(
    all.filter((chart) => !results[`${chart} number`]),
    [],
  );
}
