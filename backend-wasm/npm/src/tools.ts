/** Table readers, the catalogue and export. They load apart from the charts, and work in a Worker. */

import { type Rule, checkFields, need } from "./check.js";
import { toTable } from "./columns.js";
import { loader } from "./engine.js";
import { toDescription, toRequest } from "./request.js";
import type { Catalog, Column, Data, Description, DescriptionInput, Reading } from "./types.js";
import type { ReadColumn } from "./wasm/tools.js";

export type * from "./types.js";

const tools = loader(() => import("./wasm/tools.js"));

/** A file's contents. */
export type Contents = string | Blob | ArrayBuffer | Uint8Array;

/** Is told of long work as it goes. `share` runs from 0 to 1, and is `null` if it is not known. */
export type Progress = (stage: "reading" | "preparing" | "drawing", share: number | null) => void;

/** How `render` makes its file. */
export interface RenderSettings {
  /** `"png"` by default. */
  format?: "png" | "svg";
  /** A TrueType or OpenType file, for letters that the built-in font lacks. */
  font?: Exclude<Contents, string>;
  progress?: Progress;
}

/** A picture, with what the command would say of it. */
export interface Rendering {
  bytes: Uint8Array<ArrayBuffer>;
  /** Rows, labels and letters that are left out or combined. */
  notes: string[];
  /** Its description with every column named, picked or not. */
  description: Description;
}

const RENDER_SETTINGS: Record<keyof RenderSettings, Rule> = {
  format: ['"png" or "svg"', (value) => value === "png" || value === "svg"],
  font: ["a file or bytes", isBytes],
  progress: ["a function", (value) => typeof value === "function"],
};

function isBytes(source: unknown): boolean {
  return [Blob, ArrayBuffer, Uint8Array].some((type) => source instanceof type);
}

async function bytesOf(source: Contents): Promise<Uint8Array> {
  need(isBytes(source) || typeof source === "string", "source", "text, a file or bytes", source);
  return new Uint8Array(await new Blob([source as BlobPart]).arrayBuffer());
}

type Tools = Awaited<ReturnType<typeof tools>>;

async function request(
  given: Description | DescriptionInput | string,
  data: Data,
): Promise<[Tools, InstanceType<Tools["Request"]>]> {
  const [description, table] = [toDescription(given), toTable(data)];
  const module = await tools();
  return [module, toRequest(module.Request, description, table)];
}

/** Every chart type with its dimensions, options and sample. */
export async function catalog(): Promise<Catalog> {
  return JSON.parse((await tools()).catalog_json());
}

/** Reads CSV, TSV, JSON, JSON Lines or xlsx, as the `plotlet` command does. */
export async function readTable(
  source: Contents,
  reading: Description["reading"] = {},
  progress?: Progress,
): Promise<Reading> {
  const bytes = await bytesOf(source);
  const [module, settings] = await request({ chart: "none", reading }, []);
  const table = module.read_table(bytes, settings, (left: number) =>
    // A workbook or JSON is taken in whole, and only then understood.
    progress?.("reading", left > 0 ? 1 - left / bytes.length : null),
  );
  try {
    const report: Omit<Reading, "data"> = JSON.parse(table.report());
    const data = report.columns.flatMap((_, index) => taken(table.column(index)) ?? []);
    return { ...report, data };
  } finally {
    table.free();
  }
}

/** Copies a column out of the module's memory, and frees it there. */
function taken(column: ReadColumn | undefined): Column | undefined {
  if (!column) return undefined;
  try {
    const { name, type, unit, misfit, aliases, isTimeOfDay } = JSON.parse(column.facts());
    const [numbers, texts] = [column.numbers(), column.texts()];
    const values = type === "text" ? Array.from(numbers, (code) => texts[code] ?? null) : numbers;
    const [lines, nanos, alternative] = [
      column.lines(),
      column.nanos(),
      taken(column.alternative()),
    ];
    const source = { rows: numbers.length, aliases, isTimeOfDay, lines, nanos, alternative };
    return { name, type, values, unit, source, ...(misfit && { misfit }) };
  } finally {
    column.free();
  }
}

/** Reads a file that `plotlet --save` wrote, as `plotlet render` does. */
export async function readDescription(source: Contents): Promise<Description> {
  const bytes = await bytesOf(source);
  return JSON.parse((await tools()).read_description(bytes));
}

/** The file that `plotlet render` makes, and its notes. */
export async function render<Name extends string>(
  description: Description | DescriptionInput | string,
  data: Data<Name>,
  settings: RenderSettings = {},
): Promise<Rendering> {
  checkFields(settings, "settings", RENDER_SETTINGS);
  const { format, progress } = settings;
  progress?.("preparing", null);
  // Before any wait, so that the caller's later changes do not reach it.
  const [given, table] = [toDescription(description), toTable(data)];
  const font = settings.font && (await bytesOf(settings.font));
  const module = await tools();
  const chart = new module.Export(toRequest(module.Request, given, table), font);
  try {
    for (let share = chart.step(); share !== undefined; share = chart.step()) {
      progress?.("preparing", share);
    }
    progress?.("drawing", null);
    const bytes = chart.file(format === "svg") as Uint8Array<ArrayBuffer>;
    return { bytes, notes: chart.notes(), description: JSON.parse(chart.description()) };
  } finally {
    chart.free();
  }
}

/** The PNG that `plotlet render` makes. With `picture: { display: "128x64:mono" }`, a panel's pixels. */
export async function toPng<Name extends string>(
  description: Description | DescriptionInput | string,
  data: Data<Name>,
): Promise<Uint8Array<ArrayBuffer>> {
  return (await render(description, data)).bytes;
}

/** The SVG that `plotlet render` makes. */
export async function toSvg<Name extends string>(
  description: Description | DescriptionInput | string,
  data: Data<Name>,
): Promise<string> {
  return new TextDecoder().decode((await render(description, data, { format: "svg" })).bytes);
}

/** A description as `plotlet --save` writes it. */
export async function toJson(
  description: Description | DescriptionInput | string,
): Promise<string> {
  const [module, chart] = await request(description, []);
  return module.to_json(chart);
}
