/** What a worker can do. Reading and export take long on a big table, so the page never does them. */

import type { Description } from "plotlet";
import { catalog, readTable, toJson, toPng, toSvg } from "plotlet/tools";

/** A file and how to read it. It is cheap to send, unlike its cells. */
export interface Source {
  /** Differs whenever the file or the settings do. */
  id: number;
  file: File;
  settings: NonNullable<Description["reading"]>;
}

let last: { id: number; table: ReturnType<typeof readTable> } | undefined;

function read({ id, file, settings }: Source): ReturnType<typeof readTable> {
  if (last?.id !== id) last = { id, table: readTable(file, settings) };
  return last.table;
}

function png(bytes: Uint8Array): Blob {
  return new Blob([bytes as Uint8Array<ArrayBuffer>], { type: "image/png" });
}

export const jobs = {
  catalog: () => catalog(),
  read,
  json: (description: Description | string) => toJson(description),
  png: async (description: Description, source: Source) =>
    png(await toPng(description, (await read(source)).data)),
  svg: async (description: Description, source: Source) =>
    toSvg(description, (await read(source)).data),
  thumbnail: async (description: Description, table: string) =>
    png(await toPng(description, (await readTable(table)).data)),
};

export type Jobs = typeof jobs;

export interface Order {
  id: number;
  job: keyof Jobs;
  inputs: unknown[];
}

export type Answer = { id: number; result: unknown } | { id: number; error: string };
