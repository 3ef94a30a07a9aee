/** Tables on the way from one to another. */

import type { Table } from "./columns.js";

/** More cells than this would not keep up with the frames. */
const MOST_CELLS = 60_000;

export const areEqual = (a: ArrayLike<unknown>, b: ArrayLike<unknown>): boolean =>
  a.length === b.length && Array.from(a).every((cell, index) => Object.is(cell, b[index]));

/** A copy to start from later, since callers may change their arrays in place. None if it is large. */
export function snapshot(table: Table): Table | undefined {
  if (table.reduce((cells, column) => cells + column.length, 0) > MOST_CELLS) return undefined;
  return table.map((column) =>
    column.type === "text" ? column : { ...column, values: Float64Array.from(column.values) },
  );
}

/** Whether only numbers differ, and none in the columns that say which mark is which. */
export function canMove(from: Table, to: Table, keys: readonly string[]): boolean {
  const fits = (column: Table[number], index: number): boolean => {
    const old = from[index];
    if (old?.name !== column.name || old.length !== column.length || old.type !== column.type)
      return false;
    if (old.type === "text" && column.type === "text") {
      return areEqual(old.names, column.names) && areEqual(old.codes, column.codes);
    }
    if (old.type === "text" || column.type === "text") return false;
    return !keys.includes(column.name) || areEqual(old.values, column.values);
  };
  return from.length === to.length && to.every(fits);
}

/** `time` runs from 0 to 1. It starts briskly, so that the chart answers at once. */
export function between(from: Table, to: Table, time: number): Table {
  const rest = (1 - time) ** 3;
  return to.map((column, index) => {
    const old = from[index];
    if (column.type === "text" || !old || old.type === "text") return column;
    const values = Float64Array.from(column.values, (value, row) => {
      const way = (old.values[row] ?? value) - value;
      return Number.isFinite(way) ? value + way * rest : value;
    });
    return { ...column, values };
  });
}

export function prefersStillness(): boolean {
  return matchMedia("(prefers-reduced-motion: reduce)").matches;
}
