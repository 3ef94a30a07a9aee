/** All that a person has brought and chosen. It is never changed in place, so undo is a list. */

import type { Catalog, Description, Setting } from "plotlet";

export type Columns = NonNullable<Description["columns"]>;

/** Where a table came from. An `example` is a sample that came with a chart, unasked for. */
export type Origin = "example" | "sample" | "file" | "paste";

/** A file and how to read it. It is cheap to send, unlike its cells. */
export interface Source {
  /** Differs whenever the file or the settings do. */
  id: number;
  file: File;
  settings: NonNullable<Description["reading"]>;
  origin: Origin;
  /** What was pasted, if it is short enough to show. */
  text?: string;
}

/** A table, and what has been made of it. */
export interface Draft {
  source: Source;
  /** The description, but for its `reading`. It has no columns while they are left to the chart. */
  design: Description;
  /** The columns that the design was made for, unless it has yet to meet its table. */
  names?: readonly string[];
  /** Options that do not apply to this chart. An axis's says which columns it was `on`. */
  shelf: Readonly<Record<string, { value: Setting; on?: string }>>;
  /** What other charts had when they were left. */
  earlier: Readonly<Record<string, { columns: Columns; filters: readonly string[] }>>;
}

export interface Work extends Draft {
  /** The person's own table, while they look at a sample. */
  parked?: Draft;
  font?: File;
  /** A saved description lacks its `table`; or it suits this one, and may be meant for the `next`. */
  waits?: "table" | "next";
}

let sources = 0;

export function newSource(source: Omit<Source, "id">): Source {
  return { ...source, id: sources++ };
}

export function sampleSource({ samples }: Catalog, name: string, origin: Origin): Source {
  return newSource({ file: new File([samples[name] ?? ""], `${name}.csv`), origin, settings: {} });
}

export function isOwn({ origin }: Source): boolean {
  return origin === "file" || origin === "paste";
}

/** The name of the sample that a table is, if it is one. */
export function sampleOf(source: Source): string | undefined {
  return isOwn(source) ? undefined : source.file.name.replace(/\.csv$/, "");
}

export function titleOfTable({ origin, file }: Source): string {
  return origin === "paste" ? "Pasted table" : file.name;
}

export function namesIn(columns: Columns | undefined, dimension?: string): string[] {
  return (dimension ? [columns?.[dimension] ?? []] : Object.values(columns ?? {})).flat();
}

/** A copy with only the entries that pass. */
export function only<Value>(
  entries: Readonly<Record<string, Value>> | undefined,
  passes: (name: string, value: Value) => boolean,
): Record<string, Value> {
  return Object.fromEntries(Object.entries(entries ?? {}).filter((entry) => passes(...entry)));
}
