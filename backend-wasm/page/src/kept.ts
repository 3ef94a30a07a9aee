/** Work as it is kept in the browser: JSON, apart from its files. Later pages must read version 1. */

import type { Catalog } from "plotlet";
import {
  type Draft,
  type Source,
  type Work,
  isOwn,
  newSource,
  sampleOf,
  sampleSource,
} from "./work.js";

const VERSION = 1;

/** A file that is kept beside the JSON has a `key`. */
type KeptSource = Omit<Source, "id" | "file"> & { name: string; key?: string };
type KeptDraft = Omit<Draft, "source"> & { table: KeptSource };

interface Kept extends KeptDraft {
  version: number;
  parked?: KeptDraft;
  font?: { name: string; key: string };
  waits?: Work["waits"];
}

export function toKept(work: Work, keyOf: (file: File) => string): string {
  const draft = ({ source, design, names, shelf, earlier }: Draft): KeptDraft => {
    const { file, origin, settings, text } = source;
    const key = isOwn(source) && text === undefined ? keyOf(file) : undefined;
    const table = { name: file.name, origin, settings, text, key };
    return { table, design, names, shelf, earlier };
  };
  const { parked, font, waits } = work;
  return JSON.stringify({
    version: VERSION,
    ...draft(work),
    parked: parked && draft(parked),
    font: font && { name: font.name, key: keyOf(font) },
    waits,
  } satisfies Kept);
}

type Test = (value: unknown) => boolean;

const isText: Test = (value) => typeof value === "string";
const isPlain: Test = (value) => ["string", "number", "boolean"].includes(typeof value);
const isObject = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);
const oneOf =
  (words: unknown[]): Test =>
  (value) =>
    words.includes(value);
const maybe =
  (test: Test): Test =>
  (value) =>
    value === undefined || test(value);
const listOf =
  (test: Test): Test =>
  (value) =>
    Array.isArray(value) && value.every(test);
const some =
  (test: Test): Test =>
  (value) =>
    test(value) || listOf(test)(value);
const each =
  (test: Test): Test =>
  (value) =>
    isObject(value) && Object.values(value).every(test);
const shaped =
  (tests: Record<string, Test>): Test =>
  (value) =>
    isObject(value) && Object.entries(tests).every(([name, test]) => test(value[name]));

function isSound(kept: unknown, { charts }: Catalog): kept is Kept {
  const [columns, filters, settings] = [each(some(isText)), listOf(isText), each(some(isPlain))];
  const origin = oneOf(["example", "sample", "file", "paste"]);
  const draft = {
    table: shaped({ name: isText, origin, settings, text: maybe(isText), key: maybe(isText) }),
    design: shaped({
      chart: oneOf(charts.map(({ name }) => name)),
      columns: maybe(columns),
      options: maybe(settings),
      filters: maybe(filters),
      size: maybe(listOf(Number.isFinite)),
      theme: maybe(isText),
      picture: maybe(settings),
    }),
    names: maybe(listOf(isText)),
    shelf: each(shaped({ value: isPlain, on: maybe(isText) })),
    earlier: each(shaped({ columns, filters })),
  };
  return shaped({
    ...draft,
    version: oneOf([VERSION]),
    parked: maybe(shaped(draft)),
    font: maybe(shaped({ name: isText, key: isText })),
    waits: oneOf([undefined, "table", "next"]),
  })(kept);
}

/** The work, and the names of its files that are lost. If there is none to be had, it throws why. */
export async function fromKept(
  json: string,
  catalog: Catalog,
  fileOf: (key: string, name: string) => Promise<File | undefined>,
): Promise<{ work: Work; lost: string[] }> {
  const kept: unknown = await new Response(json).json().catch(() => undefined);
  if (isObject(kept) && Number(kept.version) > VERSION) {
    throw new Error("it was kept by a later version of this page");
  }
  if (!isSound(kept, catalog)) throw new Error("it is damaged");
  const lost: string[] = [];
  const find = async ({ key = "", name }: { key?: string; name: string }) => {
    const file = await fileOf(key, name);
    if (!file) lost.push(name);
    return file;
  };
  const sourceOf = async ({ name, key, ...table }: KeptSource): Promise<Source | undefined> => {
    const source = newSource({ ...table, file: new File([table.text ?? ""], name) });
    const sampleName = sampleOf(source);
    if (table.text !== undefined) return source;
    const file = sampleName
      ? sampleSource(catalog, sampleName, table.origin).file
      : await find({ key, name });
    return file && { ...source, file };
  };
  const draftOf = ({ design, names, shelf, earlier }: KeptDraft) => ({
    design,
    names,
    shelf,
    earlier,
  });

  const source = await sourceOf(kept.table);
  const parked = kept.parked && (await sourceOf(kept.parked.table));
  // Without its table, the design waits for that as an opened description does.
  const type = catalog.charts.find(({ name }) => name === kept.design.chart);
  const standIn = {
    ...sampleSource(catalog, type?.sample.table ?? "", "example"),
    settings: kept.table.settings,
  };
  const work: Work = {
    ...draftOf(kept),
    source: source ?? standIn,
    parked: kept.parked && parked && { ...draftOf(kept.parked), source: parked },
    font: kept.font && (await find(kept.font)),
    waits: source ? kept.waits : "table",
  };
  return { work, lost };
}
