/** From the caller's data to columns that can be handed over whole. */

import { isObject, need } from "./check.js";
import type { Cells, Column, Data, Numbers } from "./types.js";

interface Named {
  name: string;
  unit: string;
  length: number;
}

export interface NumberColumn extends Named {
  type: "number" | "date";
  values: Exclude<Numbers, BigInt64Array | BigUint64Array>;
}

export interface TextColumn extends Named {
  type: "text";
  names: string[];
  codes: Uint32Array;
  misfit: Column["misfit"];
}

export type Table = readonly (NumberColumn | TextColumn)[];

const MISSING = 0xffff_ffff;

export function toTable(data: Data): Table {
  const wanted = "columns by name, a list of them, or a list of rows";
  need(isObject(data) || Array.isArray(data), "data", wanted, data);
  if (Array.isArray(data) && !data.every(isRow)) return data.map(toColumn);
  const byName = Array.isArray(data) ? transposed(data) : Object.entries(data);
  return byName.map(([name, values]) => toColumn({ name, values: values as Cells }));
}

/** A column's `values` are a list, and a cell never is. */
function isRow(entry: unknown): boolean {
  if (!isObject(entry)) return false;
  return !Array.isArray(entry.values) && !ArrayBuffer.isView(entry.values);
}

function transposed(rows: readonly Record<string, unknown>[]): [string, unknown][] {
  const names = new Set(rows.flatMap(Object.keys));
  return [...names].map((name) => [name, rows.map((row) => row[name])]);
}

function isMissing(cell: unknown): boolean {
  return cell === null || cell === undefined || Number.isNaN(cell);
}

function typeOf(cell: unknown): string {
  return cell instanceof Date ? "date" : typeof cell === "string" ? "text" : typeof cell;
}

function toColumn(column: Column): Table[number] {
  const wanted = "a list of columns, each with a `name` and `values`";
  need(typeof column?.name === "string" && "values" in column, "data", wanted, column);
  const { name, values, unit = "" } = column;
  const isTyped = ArrayBuffer.isView(values) && "length" in values;
  need(isTyped || Array.isArray(values), name, "an array or a typed array", values);
  need(typeof unit === "string", "unit", "a string", unit);
  const cells = values as readonly unknown[];
  const first = isTyped ? "number" : typeOf(cells.find((cell) => !isMissing(cell)) ?? 0);
  const type = column.type ?? first;
  const named = { name, unit, length: cells.length };
  const isKnown = type === "number" || type === "date" || type === "text";
  need(isKnown, name, "a column of numbers, text or dates", type);
  const check = (cell: unknown, row: number): void => {
    const isRight = typeOf(cell) === type || (type === "date" && typeOf(cell) === "number");
    need(isRight, `${name}[${row}]`, type === "text" ? type : `a ${type}`, cell);
  };
  if (type === "text") {
    const known = new Map<string, number>();
    const codes = Uint32Array.from(cells, (cell, row) => {
      if (isMissing(cell) || cell === "") return MISSING;
      check(cell, row);
      if (!known.has(cell as string)) known.set(cell as string, known.size);
      return known.get(cell as string) as number;
    });
    return { ...named, type, names: [...known.keys()], codes, misfit: column.misfit };
  }
  if (isTyped && typeof cells[0] !== "bigint") {
    return { ...named, type, values: cells.length ? (values as Float64Array) : new Float64Array() };
  }
  const numbers = new Float64Array(cells.length).fill(Number.NaN);
  for (let row = 0; row < cells.length; row++) {
    const cell = cells[row];
    if (isMissing(cell)) continue;
    if (!isTyped && typeof cell !== "number") check(cell, row);
    numbers[row] = Number(cell);
  }
  return { ...named, type, values: numbers };
}
