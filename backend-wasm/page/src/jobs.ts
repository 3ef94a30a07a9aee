/** What a worker can do. A big table's cells stay there, since even handing them over takes long. */

import type { Column, Description, Reading } from "plotlet";
import { type Progress, catalog, readDescription, readTable, render, toJson } from "plotlet/tools";
import { dateOrderOf } from "./date-order.js";
import type { Source } from "./work.js";

/** Of a larger table, the page is sent only the first rows. */
const HEAD = { rows: 5000, cells: 200_000 };
/** How often progress is told, in milliseconds. */
const PULSE = 100;

/** A reading whose `data` may be just the first rows. */
export interface Summary extends Reading {
  isWhole: boolean;
  dateOrder: string | undefined;
  /** How long it took to read. */
  milliseconds: number;
}

/** All that a picture is made from. */
export interface Drawn {
  description: Description;
  source: Source;
  font: File | undefined;
}

export interface Activity {
  stage: Parameters<Progress>[0];
  share: number | null;
}

let told = { stage: "", time: 0 };

const progress: Progress = (stage, share) => {
  const time = performance.now();
  if (stage === told.stage && share !== null && time - told.time < PULSE) return;
  told = { stage, time };
  postMessage({ stage, share } satisfies Answer);
};

let last: { id: number; table: Promise<Reading> } | undefined;

function tableOf({ id, file, settings }: Source): Promise<Reading> {
  if (last?.id !== id) {
    progress("reading", null);
    last = { id, table: readTable(file, settings, progress) };
  }
  return last.table;
}

async function read(source: Source): Promise<Summary> {
  const start = performance.now();
  const reading = await tableOf(source);
  const rows = Math.max(Math.min(HEAD.rows, Math.floor(HEAD.cells / reading.data.length)), 5);
  const data = reading.data.map((column) => headOf(column, rows));
  const milliseconds = performance.now() - start;
  return {
    ...reading,
    data,
    isWhole: reading.rows <= rows,
    dateOrder: await dateOrderOf(source, reading),
    milliseconds,
  };
}

function headOf(column: Column, rows: number): Column {
  const { values, source } = column;
  if (values.length <= rows || !source) return column;
  const { aliases, isTimeOfDay, nanos } = source;
  const head = { rows, aliases, isTimeOfDay, nanos: nanos?.slice(0, rows) };
  return { ...column, values: values.slice(0, rows), source: head };
}

async function picture({ description, source, font }: Drawn, format: "png" | "svg") {
  const { data } = await tableOf(source);
  const { font: named, ...settings } = description.picture ?? {};
  const start = performance.now();
  const made = await render({ ...description, picture: settings }, data, {
    format,
    font,
    progress,
  });
  if (named && !font) {
    made.notes.push(`the font \`${named}\` is not here, so another stands in; open it with --font`);
  }
  return {
    file: new Blob([made.bytes], { type: format === "png" ? "image/png" : "image/svg+xml" }),
    notes: made.notes,
    columns: made.description.columns ?? {},
    milliseconds: performance.now() - start,
  };
}

/** One that is written for the package may lack the version that a saved one has. */
async function description(file: Blob): Promise<Description> {
  try {
    return await readDescription(file);
  } catch (cause) {
    const saved = await toJson(await file.text()).catch(() => Promise.reject(cause));
    return JSON.parse(saved);
  }
}

/** A number or a date as the reader takes it in a cell, written as settings have it. */
async function cell(text: string, settings: Source["settings"]): Promise<string | undefined> {
  const table = `value\n"${text.replaceAll('"', '""')}"\n`;
  const reading = await readTable(table, { ...settings, separator: "tab", header: 1 });
  const [column, other] = reading.columns;
  return other ? undefined : column?.min?.toString();
}

export const jobs = {
  catalog: () => catalog(),
  read,
  cells: async (source: Source) => (await tableOf(source)).data,
  cell,
  description,
  json: (description: Description) => toJson(description),
  picture,
  checkFont: async (font: Blob) => {
    await render({ chart: "line", size: [64, 64] }, { y: [0, 1] }, { font });
  },
  thumbnail: async (description: Description, table: string) => {
    const { bytes } = await render(description, (await readTable(table)).data);
    return new Blob([bytes], { type: "image/png" });
  },
};

export type Jobs = typeof jobs;

export interface Order {
  id: number;
  job: keyof Jobs;
  inputs: unknown[];
}

export type Answer =
  | { id: number; result: unknown }
  | { id: number; error: string; isFatal: boolean }
  | Activity;
