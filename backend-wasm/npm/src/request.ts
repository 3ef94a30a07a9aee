/** From a description and a table to what WebAssembly takes. */

import { type Rule, TEXT, between, checkFields, isObject, listOf, need } from "./check.js";
import type { Table } from "./columns.js";
import type { Engine } from "./engine.js";
import type { Description, DescriptionInput } from "./types.js";

const PAIRS: Rule = ["an object", isObject];
const PAIRED = ["columns", "options", "reading", "picture"] as const;

const isSide = (side: unknown): boolean =>
  Number.isInteger(side) && between(0, 2 ** 32 - 1)[1](side);

const FIELDS: Record<keyof Description, Rule> = {
  version: ["1, the latest that this plotlet reads", (value) => value === 1],
  chart: TEXT,
  columns: PAIRS,
  options: PAIRS,
  filters: [
    "a list of conditions",
    (value) => [value].flat().every((filter) => typeof filter === "string"),
  ],
  size: listOf("a width and a height", isSide, 2),
  theme: TEXT,
  reading: PAIRS,
  picture: PAIRS,
};

/** One end of a range, as its text has it. */
export function endText(end: unknown): string {
  return end instanceof Date ? end.toISOString() : String(end ?? "");
}

/** A value of `columns`, `options`, `reading` or `picture`. The ends of a range become its text. */
function toSetting(field: string, name: string, value: unknown): unknown {
  const path = `${field}.${name}`;
  if (name.endsWith("range") && Array.isArray(value) && !String(value).includes("..")) {
    const isEnd = (end: unknown): boolean =>
      end === null || typeof end === "string" || (isNumeric(end) && Number.isFinite(+end));
    need(value.length === 2 && value.every(isEnd), path, "two numbers, dates or nulls", value);
    return value.map(endText).join("..");
  }
  for (const one of [value].flat()) {
    const isPlain = ["string", "number", "boolean", "undefined"].includes(typeof one);
    need(isPlain, path, "a string, a number, a boolean or left out", one);
  }
  return value;
}

function isNumeric(value: unknown): value is number | Date {
  return typeof value === "number" || value instanceof Date;
}

/** A copy, so that the caller's later changes do not reach it. */
export function toDescription(given: DescriptionInput | string): Description {
  let description: unknown = given;
  if (typeof given === "string") {
    try {
      description = JSON.parse(given.replace(/^\ufeff/, ""));
    } catch (cause) {
      throw new Error(`\`description\` must be an object or JSON: ${cause}`);
    }
  }
  checkFields(description, "description", FIELDS);
  const copy = { ...(description as Record<string, unknown>) };
  need(copy.chart, "chart", 'a name such as "line"', copy.chart);
  for (const field of PAIRED) {
    const pairs = Object.entries(copy[field] ?? {});
    const settings = pairs.map(([name, value]) => [name, toSetting(field, name, value)]);
    copy[field] &&= Object.fromEntries(settings);
  }
  // Unlike `structuredClone`, this takes the proxies of reactive frameworks.
  const asText = (_: string, value: unknown): unknown =>
    typeof value === "number" && !Number.isFinite(value) ? String(value) : value;
  return JSON.parse(JSON.stringify(copy, asText));
}

/** Whatever takes the request frees it. */
export function toRequest<Maker extends Engine["Request"]>(
  Request: Maker,
  description: Description,
  table: Table,
): InstanceType<Maker> {
  const {
    chart,
    theme = "light",
    size: [width, height] = [800, 480],
    filters = [],
  } = description;
  const request = new Request(chart, theme, width, height);
  try {
    for (const field of PAIRED) {
      for (const [name, values] of Object.entries(description[field] ?? {})) {
        for (const value of [values ?? []].flat()) request.set(field, name, String(value));
      }
    }
    for (const filter of [filters].flat()) request.set("filters", "", filter);
    for (const column of table) addColumn(request, column);
  } catch (error) {
    request.free();
    throw error;
  }
  return request as InstanceType<Maker>;
}

function addColumn(request: InstanceType<Engine["Request"]>, column: Table[number]): void {
  if (column.type === "text") {
    request.text(column.name, column.unit, column.names, column.codes);
    const cell = column.misfit;
    if (cell) request.misfit(cell.expected === "date", cell.line, cell.column, String(cell.text));
  } else {
    // Any typed array will do: the engine converts it as it copies.
    const values = column.values as Float64Array;
    const nanos = column.nanos ?? new Uint32Array();
    request.numbers(column.name, column.unit, values, column.type === "date", nanos, column.zone);
  }
  const { source, alternative } = column;
  if (source)
    request.source([...source.aliases], source.lines ?? new Uint32Array(), source.isTimeOfDay);
  if (alternative) {
    addColumn(request, alternative);
    request.alternative();
  }
}
