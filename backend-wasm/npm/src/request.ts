/** From a description and a table to what WebAssembly takes. */

import { type Rule, TEXT, between, checkFields, isObject, listOf, need } from "./check.js";
import type { Table } from "./columns.js";
import type { Engine } from "./engine.js";
import type { Description } from "./types.js";

const isPlain = (value: unknown): boolean => ["string", "number", "boolean"].includes(typeof value);

const PAIRS: Rule = [
  "an object of strings, numbers or booleans",
  (value) =>
    isObject(value) &&
    Object.values(value)
      .flat()
      .every((one) => one === undefined || isPlain(one)),
];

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

/** A copy, so that the caller's later changes do not reach it. */
export function toDescription(given: Description | string): Description {
  let description: unknown = given;
  if (typeof given === "string") {
    try {
      description = JSON.parse(given.replace(/^\ufeff/, ""));
    } catch (cause) {
      throw new Error(`\`description\` must be an object or JSON: ${cause}`);
    }
  }
  checkFields(description, "description", FIELDS);
  const { chart } = description as Description;
  need(chart, "chart", 'a name such as "line"', chart);
  // Unlike `structuredClone`, this takes the proxies of reactive frameworks.
  const asText = (_: string, value: unknown): unknown =>
    typeof value === "number" && !Number.isFinite(value) ? String(value) : value;
  return JSON.parse(JSON.stringify(description, asText));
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
    for (const field of ["columns", "options", "reading", "picture"] as const) {
      for (const [name, values] of Object.entries(description[field] ?? {})) {
        for (const value of [values ?? []].flat()) request.set(field, name, String(value));
      }
    }
    for (const filter of [filters].flat()) request.set("filters", "", filter);
    for (const column of table) {
      if (column.type !== "text") {
        // Any typed array will do: the engine converts it as it copies.
        const values = column.values as Float64Array;
        request.numbers(column.name, column.unit, values, column.type === "date");
        continue;
      }
      request.text(column.name, column.unit, column.names, column.codes);
      const cell = column.misfit;
      if (cell) request.misfit(cell.expected === "date", cell.line, cell.column, String(cell.text));
    }
  } catch (error) {
    request.free();
    throw error;
  }
  return request as InstanceType<Maker>;
}
