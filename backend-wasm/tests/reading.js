// Charts to test with, and where their values are according to their own axis labels.

import assert from "node:assert/strict";
import { open } from "./browser.js";

/** The light theme's first two series. */
export const [BLUE, ORANGE] = [
  [0x00, 0x72, 0xb2],
  [0xe6, 0x95, 0x00],
];

// X stays under 150 and Y over it, which tells the labels of one axis from those of the other.
const X = [0, 10, 20, 30, 40, 50, 60, 70, 80, 90, 100];
const RANGES = { "x-range": "0..100", "y-range": "200..300" };
const TABLE = {
  x: X,
  north: [250, 262, 255, 281, 270, 290, 266, 274, 259, 285, 277],
  south: [210, 222, 215, 231, 208, 226, 219, 236, 212, 229, 220],
};
export const LINES = [
  { chart: "line", columns: { x: "x", y: ["north", "south"] }, options: RANGES },
  TABLE,
];
export const POINTS = [
  { chart: "scatter", columns: { x: "x", y: "north" }, options: RANGES },
  TABLE,
];
export const BARS = [
  { chart: "bar", columns: { x: "fruit", y: "kg" }, options: { "y-range": "0..900" } },
  { fruit: ["pear", "plum", "fig"], kg: [200, 500, 300] },
];
const measure = (step) => Array.from({ length: 40 }, (_, row) => (row * step) % 41);
export const MATRIX = [
  { chart: "scatter-matrix", columns: { columns: ["alpha", "beta", "gamma"] } },
  { alpha: measure(1), beta: measure(7), gamma: measure(17) },
];

/** The blank page with fixtures/kit.js, and on it a chart if one is given. */
export async function openChart(t, example, settings) {
  const page = await open(t, "/fixtures/", { width: 1000, height: 700, ...settings });
  if (example) await page.evaluate((example) => show(...example), example);
  return page;
}

export function near(actual, expected, tolerance) {
  const isNear = Math.abs(actual - expected) <= tolerance;
  assert.ok(isNear, `${actual} is not within ${tolerance} of ${expected}`);
}

export async function texts(page) {
  return page.evaluate(() => settle().then(() => texts()));
}

export async function placeOf(page, text) {
  const label = (await texts(page)).find((label) => label.text === text);
  assert.ok(label, `the chart does not say "${text}"`);
  return [label.x, label.y];
}

/** From values to CSS pixels, by the inner labels: those at the ends may be nudged inwards. */
export async function scales(page) {
  const labels = (await texts(page)).filter(({ text }) => /^[\d.]+$/.test(text));
  const scale = (side, isMine) => {
    const mine = labels.filter(({ text }) => isMine(Number(text))).sort((a, b) => a.text - b.text);
    const [first, last] = mine.length > 3 ? [mine[1], mine.at(-2)] : [mine[0], mine.at(-1)];
    const slope = () => (last[side] - first[side]) / (last.text - first.text);
    return (value) => first[side] + (value - first.text) * slope();
  };
  const [x, y] = [scale("x", (value) => value < 150), scale("y", (value) => value > 150)];
  return { x, y, at: (across, up) => [x(across), y(up)] };
}

/** The events of a name so far. */
export function heard(page, name) {
  return page.evaluate((name) => settle().then(() => heard[name]), name);
}

export async function last(page, name) {
  return (await heard(page, name)).at(-1);
}

export function ink(page, color) {
  return page.evaluate((color) => settle().then(() => ink(color)), color);
}
