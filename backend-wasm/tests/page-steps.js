// What a person does on the page that makes a chart.

import assert from "node:assert/strict";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { open, plotlet } from "./browser.js";
import { digest, frames } from "./page-kit.js";

export const CHART = "#chart canvas";
/** Its dates can be read both ways, and -999 is no rainfall. */
export const RAIN = `day;town;rain;sun
01/02/2024;Bergen;12,5;1
02/02/2024;Bergen;-999;3
03/02/2024;Bergen;7,25;2
01/02/2024;Oslo;1,5;6
02/02/2024;Oslo;3;4
03/02/2024;Oslo;0,5;7
01/02/2024;Bodø;5;0
`;

export async function drawn(page) {
  await page.waitForSelector("#stage[aria-busy=false]");
  await frames(page);
}

export async function openPage(t, size) {
  const page = await open(t, "/index.html", size);
  await drawn(page);
  return page;
}

export function scratch(t) {
  const folder = mkdtempSync(join(tmpdir(), "plotlet-page-"));
  t.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

export function says(page, selector, pattern) {
  return page.locator(selector).filter({ hasText: pattern }).first().waitFor();
}

export async function choose(page, chart) {
  await page.fill("#search", chart);
  await page.check(`#gallery [value=${chart}]`);
  await drawn(page);
}

/** Does something, and checks that the chart follows. */
export async function redrawn(page, action) {
  const before = await digest(page, CHART);
  await action();
  await drawn(page);
  assert.notEqual(await digest(page, CHART), before, `the chart ignored ${action}`);
}

/** Presses a button of step 4, and keeps its file in `folder` under the name that it comes with. */
export async function save(page, what, folder) {
  const [file] = await Promise.all([page.waitForEvent("download"), page.click(`#save-${what}`)]);
  const path = join(folder, file.suggestedFilename());
  await file.saveAs(path);
  return path;
}

/** Drops files, each a name and its text or bytes. */
export async function drop(page, ...files) {
  const encoded = files.map(([name, contents]) => [name, Buffer.from(contents).toString("base64")]);
  const dataTransfer = await page.evaluateHandle((files) => {
    const transfer = new DataTransfer();
    for (const [name, text] of files) {
      transfer.items.add(new File([Uint8Array.from(atob(text), (it) => it.charCodeAt(0))], name));
    }
    return transfer;
  }, encoded);
  await page.dispatchEvent("#drop", "drop", { dataTransfer });
}

export async function paste(page, text) {
  await page.fill("#paste", text);
  await page.locator("#paste").blur();
  await drawn(page);
}

/** Types in a field, wherever it is folded away. */
export async function set(page, name, value) {
  const field = page.locator(`[name=${name}]`);
  await field.evaluate((field) => field.closest("details")?.toggleAttribute("open", true));
  await field.fill(value);
  await drawn(page);
}

export async function addFilter(page, column, sign, value) {
  const count = await page.locator("#filters button").count();
  await page.$eval("#filter-options", (group) => group.toggleAttribute("open", true));
  await page.selectOption("#filter-column", column);
  await page.selectOption("#filter-sign", sign);
  await page.fill("#filter-value", value);
  await page.press("#filter-value", "Enter");
  await page.locator("#filters button").nth(count).waitFor();
  await drawn(page);
}

/** The description that the page would save. */
export async function described(page) {
  await drawn(page);
  assert.equal(await page.textContent("#chart-error"), "");
  const [file] = await Promise.all([page.waitForEvent("download"), page.click("#save-json")]);
  return new Response(ReadableStream.from(await file.createReadStream())).json();
}

/** The PNG that the command makes of a description and a table. */
export function replayed(description, table, options = {}) {
  const output = ["-o", "-", "--format", "png"];
  return plotlet(["render", description, table, ...output], { stdio: "pipe", ...options });
}
