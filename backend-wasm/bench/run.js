// `cargo xtask bench web`: times plotlet and uPlot in one page, and weighs the downloads.

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { launchChromium } from "../scripts/browsers.js";
import { PACKAGE, TARGET, WEB } from "../scripts/paths.js";
import { serve } from "../scripts/server.js";
import { gzipped } from "../scripts/sizes.js";

const [DIST, UPLOT] = [join(PACKAGE, "dist"), join(WEB, "node_modules/uplot/dist")];
const RESULTS = join(TARGET, "bench");

async function measure() {
  const browser = await launchChromium();
  const { server, origin } = await serve({
    "/": join(WEB, "bench"),
    "/plotlet/": DIST,
    "/uplot/": UPLOT,
  });
  try {
    const page = await browser.newPage({ viewport: { width: 1400, height: 1600 } });
    await page.goto(origin);
    const rows = await page.evaluate(() => window.measure());
    for (const { library, scene } of rows) {
      const path = join(RESULTS, "web", `${scene}-${library}.png`);
      await page.locator(`#${library}`).screenshot({ path });
    }
    return rows;
  } finally {
    await browser.close();
    server.close();
  }
}

/** A module with its glue and the entry that loads it. */
function bundle(module, entry) {
  const files = [entry, `wasm/${module}.js`, `wasm/${module}_bg.wasm`];
  return files.map((file) => join(DIST, file));
}

const rows = await measure();
writeFileSync(join(RESULTS, "web.json"), `${JSON.stringify(rows, null, 2)}\n`);
const line = (name, kind, value) =>
  console.log(name.padEnd(10) + kind.padEnd(10) + value.padStart(14));

line("library", "scene", "median ms");
for (const { library, scene, ms } of rows) line(library, scene, ms.toFixed(1));
const [ours, theirs] = rows.map((row) => row.ms);
const verdict = ours <= theirs ? "met" : "MISSED";
console.log(`\n${verdict}: ${(theirs / ours).toFixed(2)}x uPlot's speed, must reach 1x\n`);

line("library", "bundle", "bytes gzipped");
for (const [library, name, files] of [
  ["plotlet", "basic", bundle("basic", "index.js")],
  ["plotlet", "charts", bundle("charts", "index.js")],
  ["plotlet", "tools", bundle("tools", "tools.js")],
  ["uplot", "all", ["uPlot.iife.min.js", "uPlot.min.css"].map((file) => join(UPLOT, file))],
]) {
  line(library, name, gzipped(files).toLocaleString("en"));
}
const isSmall = gzipped(bundle("basic", "index.js")) <= 120_000;
console.log(`\n${isSmall ? "met" : "MISSED"}: basic must be at most 120,000 bytes`);
console.log(`\nThe figures are in ${RESULTS}/web.json, and the last frames in ${RESULTS}/web`);
