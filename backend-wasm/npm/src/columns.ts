/** From the caller's data to columns that can be handed over whole. */

import { isList, isObject, need } from "./check.js";
import { isFiscalYear, parseIso } from "./iso.js";
import type { Cells, Column, ColumnSource, Data, Numbers } from "./types.js";
import { DAY, ZONE, type Zone, zoneNamed } from "./zones.js";

interface Named {
  name: string;
  unit: string;
  length: number;
  /** What a chart that uses it should say. */
  note?: string;
  source?: Pick<ColumnSource, "aliases" | "isTimeOfDay" | "lines">;
  alternative?: Table[number];
}

export interface NumberColumn extends Named {
  type: "number" | "date";
  values: Exclude<Numbers, BigInt64Array | BigUint64Array>;
  /** Each date's nanoseconds past its millisecond. */
  nanos?: Uint32Array;
  /** Dates with none are shown as they were written. */
  zone?: Zone;
}

export interface TextColumn extends Named {
  type: "text";
  names: string[];
  codes: Uint32Array;
  misfit: Column["misfit"];
}

export type Table = readonly (NumberColumn | TextColumn)[];

const MISSING = 0xffff_ffff;

/** `timeZone` is for dates that are moments: `Date` objects, and text with an offset. */
export function toTable(data: Data, timeZone = "local"): Table {
  const wanted = "columns by name, a list of them, or a list of rows";
  need(isObject(data) || Array.isArray(data), "data", wanted, data);
  if (Array.isArray(data)) {
    const stray = data.findIndex((entry) => !isObject(entry));
    need(stray < 0, `data[${stray}]`, "an object: a row, or a column with its name", data[stray]);
    if (!data.every(isRow)) return data.map((column) => withSource(column, timeZone));
  }
  const byName = Array.isArray(data) ? transposed(data) : Object.entries(data);
  return byName.map(([name, values]) => toColumn({ name, values: values as Cells }, timeZone));
}

/** A column's `values` are a list, and a cell never is. */
function isRow(entry: Record<string, unknown>): boolean {
  return !isList(entry.values);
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

function withSource(column: Column, usualZone: string): Table[number] {
  const made = toColumn(column, usualZone);
  if (!column.source) return made;
  const { rows, aliases, isTimeOfDay, lines, nanos, alternative } = column.source;
  if (rows !== made.length) return { ...made, source: { aliases, isTimeOfDay } };
  return {
    ...made,
    ...(nanos && { nanos }),
    source: { aliases, isTimeOfDay, lines },
    alternative: alternative?.values.length === rows ? toColumn(alternative, usualZone) : undefined,
  };
}

function toColumn(column: Column, usualZone: string): Table[number] {
  const wanted = "a list of columns, each with a `name` and `values`";
  need(typeof column?.name === "string" && "values" in column, "data", wanted, column);
  const { name, values, unit = "", timeZone } = column;
  need(isList(values), name, "an array or a typed array", values);
  need(typeof unit === "string", "unit", "a string", unit);
  need(timeZone === undefined || ZONE[1](timeZone), "timeZone", ZONE[0], timeZone);
  const cells = values as readonly unknown[];
  const isTyped = !Array.isArray(values);
  const first = isTyped ? "number" : typeOf(cells.find((cell) => !isMissing(cell)) ?? 0);
  const type = column.type ?? first;
  const named = { name, unit, length: cells.length };
  const isKnown = type === "number" || type === "date" || type === "text";
  need(isKnown, name, "a column of numbers, text or dates", type);
  const zoned = (dates: NumberColumn, areMoments: boolean): NumberColumn =>
    timeZone || areMoments ? inZone(dates, timeZone ?? usualZone) : dates;

  if (type === "text" || (type === "date" && first === "text")) {
    const text = { ...toText(named, cells), misfit: column.misfit };
    if (column.type === "text") return text;
    const { dates, hasOffsets, misfit = "" } = readDates(text, type === "date");
    if (dates) return hasOffsets ? zoned(dates, true) : dates;
    need(type === "text", name, "ISO dates such as 2024-12-31", misfit);
    return misfit
      ? { ...text, note: `\`${name}\` is text, because \`${misfit}\` is no ISO date` }
      : text;
  }
  const isAsItIs = isTyped && cells.length > 0 && typeof cells[0] !== "bigint";
  const numbers = isAsItIs ? (values as Float64Array) : new Float64Array(cells.length);
  for (let row = 0; row < (isAsItIs ? 0 : cells.length); row++) {
    const cell = cells[row];
    const isRight = isTyped || typeof cell === "number" || isMissing(cell) || typeOf(cell) === type;
    if (!isRight) need(false, `${name}[${row}]`, `a ${type}`, cell);
    numbers[row] = Number(cell ?? Number.NaN);
  }
  const made: NumberColumn = { ...named, type, values: numbers };
  return type === "date" ? zoned(made, first === "date") : made;
}

function toText(named: Named, cells: readonly unknown[]): TextColumn {
  const known = new Map<string, number>();
  const codes = Uint32Array.from(cells, (cell, row) => {
    if (isMissing(cell) || cell === "") return MISSING;
    if (typeof cell !== "string") need(false, `${named.name}[${row}]`, "text", cell);
    if (!known.has(cell)) known.set(cell, known.size);
    return known.get(cell) as number;
  });
  return { ...named, type: "text", names: [...known.keys()], codes, misfit: undefined };
}

/** The dates, if all of the texts are. Otherwise one that is not, if most are or all must be. */
function readDates(
  { name, unit, length, names, codes }: TextColumn,
  isDemanded: boolean,
): { dates?: NumberColumn; hasOffsets?: boolean; misfit?: string } {
  const isLikely = names.slice(0, 20).some(parseIso) && !names.every(isFiscalYear);
  if (!isDemanded && !isLikely) return {};
  const moments = names.map(parseIso);
  const misfits = names.filter((_, code) => !moments[code]);
  if (misfits.length)
    return isDemanded || misfits.length < names.length / 2 ? { misfit: misfits[0] } : {};
  const values = Float64Array.from(codes, (code) => moments[code]?.millis ?? Number.NaN);
  const dates: NumberColumn = { name, unit, length, type: "date", values };
  if (moments.some((moment) => moment?.nanos))
    dates.nanos = codes.map((code) => moments[code]?.nanos ?? 0);
  return { dates, hasOffsets: moments.every((moment) => moment?.hasOffset) };
}

function inZone(dates: NumberColumn, zoneName: string): NumberColumn {
  const [zone, values] = [zoneNamed(zoneName), dates.values as Float64Array];
  // `new Date("2024-01-01")` is midnight in UTC, which is seldom what its writer has in mind.
  const areUtcDays = values.every((time) => !(time % DAY));
  if (!areUtcDays || !(zone(values.find(Number.isFinite) ?? 0) < 0)) return { ...dates, zone };
  const note = `\`${dates.name}\` is at midnight in UTC, and so is shown on the day before; set \`timeZone\` to "UTC" for those days`;
  return { ...dates, zone, note };
}
