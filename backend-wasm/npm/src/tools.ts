/** Table readers, the catalogue and export. They load apart from the charts, and work in a Worker. */

import { need } from "./check.js";
import { toTable } from "./columns.js";
import { loader } from "./engine.js";
import { toDescription, toRequest } from "./request.js";
import type { Catalog, Column, Data, Description, Reading } from "./types.js";

export type * from "./types.js";

const tools = loader(() => import("./wasm/tools.js"));

type Tools = Awaited<ReturnType<typeof tools>>;

async function request(
  given: Description | string,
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
  source: string | Blob | ArrayBuffer | Uint8Array,
  reading: Description["reading"] = {},
): Promise<Reading> {
  const isBytes = [Blob, ArrayBuffer, Uint8Array].some((type) => source instanceof type);
  need(isBytes || typeof source === "string", "source", "text, a file or bytes", source);
  const bytes = new Uint8Array(await new Blob([source as BlobPart]).arrayBuffer());
  const [module, settings] = await request({ chart: "none", reading }, []);
  const table = module.read_table(bytes, settings);
  try {
    const report: Omit<Reading, "data"> = JSON.parse(table.report());
    const data = report.columns.map(({ name, type, unit }, index): Column => {
      const [numbers, texts, misfit] = [
        table.numbers(index),
        table.texts(index),
        table.misfit(index),
      ];
      const values = type === "text" ? Array.from(numbers, (code) => texts[code] ?? null) : numbers;
      return {
        name,
        type,
        values,
        unit: unit ?? "",
        ...(misfit && { misfit: JSON.parse(misfit) }),
      };
    });
    return { ...report, data };
  } finally {
    table.free();
  }
}

/** The PNG that `plotlet render` makes. With `picture: { display: "128x64:mono" }`, a panel's pixels. */
export async function toPng<Name extends string>(
  description: Description | string,
  data: Data<Name>,
): Promise<Uint8Array<ArrayBuffer>> {
  const [module, chart] = await request(description, data);
  return module.to_png(chart) as Uint8Array<ArrayBuffer>;
}

/** The SVG that `plotlet render` makes. */
export async function toSvg<Name extends string>(
  description: Description | string,
  data: Data<Name>,
): Promise<string> {
  const [module, chart] = await request(description, data);
  return module.to_svg(chart);
}

/** A description as `plotlet --save` writes it. */
export async function toJson(description: Description | string): Promise<string> {
  const [module, chart] = await request(description, []);
  return module.to_json(chart);
}
