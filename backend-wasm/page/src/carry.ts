/** Which settings still apply when the chart or the table changes. */

import type { ChartType, Description, Reading, Setting } from "plotlet";
import { withoutView } from "./view.js";
import { type Columns, type Draft, namesIn, only, sampleOf } from "./work.js";

type Known = Reading["columns"];

export const isOfAxis = (option: string): boolean => /^[xy]-/.test(option);
const isSame = (a: unknown, b: unknown): boolean => JSON.stringify(a) === JSON.stringify(b);

/** The design without what its chart's sample brought along, which goes with that sample. */
export function ownPart({ design, source }: Draft, { sample }: ChartType): Description {
  if (sampleOf(source) !== sample.table) return design;
  const { columns, options, filters } = sample.description;
  return {
    ...design,
    columns: isSame(design.columns, columns) ? {} : design.columns,
    options: only(design.options, (name, value) => value !== options?.[name]),
    filters: design.filters?.filter((filter) => !filters?.includes(filter)),
  };
}

/** With the settings of the chart's sample under its own, if that is the table. */
export function withSample(draft: Draft, { sample }: ChartType): Draft {
  if (sampleOf(draft.source) !== sample.table) return draft;
  const [{ design }, given] = [draft, sample.description];
  const isMapped = namesIn(design.columns).length > 0;
  if (isMapped && !isSame(design.columns, given.columns)) return draft;
  const options = { ...given.options, ...design.options };
  const filters = [...new Set([...(given.filters ?? []), ...(design.filters ?? [])])];
  return { ...draft, design: { ...design, columns: given.columns, options, filters } };
}

/** What an axis's option was set for: that axis's columns, or else the chart and all of them. */
function subjectOf(option: string, { chart, columns }: Description): string | undefined {
  if (!isOfAxis(option)) return undefined;
  const names = namesIn(columns, option[0]);
  return JSON.stringify(names.length > 0 ? names : [chart, namesIn(columns).sort()]);
}

/** Moves options to the shelf. */
export function shelved(draft: Draft, goes: (option: string) => boolean): Draft {
  const { design } = draft;
  const shelf = { ...draft.shelf };
  for (const [name, value] of Object.entries(only(design.options, goes))) {
    if (value !== undefined) shelf[name] = { value, on: subjectOf(name, design) };
  }
  const options = only(design.options, (name) => !goes(name));
  return { ...draft, shelf, design: { ...design, options } };
}

function accepts({ options }: ChartType, name: string, value: Setting): boolean {
  const declared = options.find((option) => option.name === name);
  return declared !== undefined && (declared.choices?.includes(String(value)) ?? true);
}

/** Takes from the shelf whatever applies. */
function unshelved(draft: Draft, type: ChartType): Draft {
  const applies = (name: string, { value, on }: Draft["shelf"][string]) =>
    accepts(type, name, value) && on === subjectOf(name, draft.design);
  const options = { ...draft.design.options };
  for (const [name, { value }] of Object.entries(only(draft.shelf, applies))) options[name] = value;
  const shelf = only(draft.shelf, (name, entry) => !applies(name, entry));
  return { ...draft, shelf, design: { ...draft.design, options } };
}

function suits({ types }: ChartType["dimensions"][number], name: string, known: Known): boolean {
  return known.some((column) => column.name === name && types.includes(column.type));
}

/** The same columns in another chart, if it has the same main roles for them. */
function carried(columns: Columns, from: ChartType, to: ChartType, known: Known): Columns {
  const kept: Record<string, string[]> = {};
  for (const dimension of to.dimensions) {
    const names = namesIn(columns, dimension.name).slice(0, dimension.many ? undefined : 1);
    const fits = names.length > 0 && names.every((name) => suits(dimension, name, known));
    if (fits) kept[dimension.name] = names;
  }
  const needed = [...from.dimensions, ...to.dimensions].filter(({ required }) => required);
  return needed.every(({ name }) => name in kept) ? kept : {};
}

/**
 * For another chart of the table `source`. `shown` are the columns that are drawn, picked or not,
 * and `known` those of the table.
 */
export function forChart(
  draft: Draft,
  [from, to]: [ChartType, ChartType],
  { shown, known, source }: { shown: Columns; known: Known; source: Draft["source"] },
): Draft {
  const own = ownPart(draft, from);
  // Columns that were only picked are picked afresh, unless an axis has been set for them.
  const isBound = Object.keys(own.options ?? {}).some(isOfAxis);
  const columns = isBound ? shown : (own.columns ?? {});
  const [filters, before] = [own.filters ?? [], draft.earlier[to.name]];
  const isSameTable = source === draft.source;
  const taken = isSameTable ? carried(columns, from, to, known) : {};
  // A chart that took only the first of several columns has not unticked the rest.
  const agrees = Object.keys(taken).every((role) => {
    const isCut = !from.dimensions.find(({ name }) => name === role)?.many;
    return isSame(namesIn(before?.columns, role).slice(0, isCut ? 1 : undefined), taken[role]);
  });
  const design = {
    ...withoutView(own),
    chart: to.name,
    columns: before && agrees ? before.columns : taken,
    options: {},
    filters: isSameTable ? filters : (before?.filters ?? []),
  };
  const next = {
    source,
    design,
    names: isSameTable ? draft.names : undefined,
    shelf: shelved({ ...draft, design: { ...own, columns } }, () => true).shelf,
    earlier: { ...draft.earlier, [from.name]: { columns, filters } },
  };
  return unshelved(withSample(next, to), to);
}

/** Only the looks, which suit any table, and the columns, if it turns out to have them. */
export function forNextTable(design: Description, { options }: ChartType): Description {
  const isLook = (name: string) =>
    !isOfAxis(name) &&
    options.some((is) => is.name === name && (is.type === "flag" || is.type === "choice"));
  return { ...withoutView(design), options: only(design.options, isLook), filters: [] };
}

/** The longest name that a filter starts with, since a name may have a sign in it. */
function columnOf(filter: string, names: readonly string[]): string | undefined {
  const starts = (name: string) =>
    filter.startsWith(name) && /^\s*[=!<>]/.test(filter.slice(name.length));
  return names.filter(starts).sort((a, b) => b.length - a.length)[0];
}

/** Without what needs columns that a new table lacks. */
export function fitted(design: Description, type: ChartType, known: Known): Description {
  const names = known.map(({ name }) => name);
  const fits = type.dimensions.every((dimension) =>
    namesIn(design.columns, dimension.name).every((name) => suits(dimension, name, known)),
  );
  const filters = design.filters?.filter((filter) => columnOf(filter, names) !== undefined);
  if (fits && namesIn(design.columns).length > 0) return { ...design, filters };
  const options = only(design.options, (name) => !isOfAxis(name));
  return { ...design, columns: {}, options, filters };
}

/** Whether the library could find all of a design's columns, which it also knows by number. */
export function hasColumns({ columns }: Description, names: readonly string[]): boolean {
  const known = new Set(names.map((name) => name.toLowerCase()));
  return namesIn(columns).every(
    (name) => known.has(name.toLowerCase()) || /^(column )?\d+$/.test(name),
  );
}

/** For an edited table, where a new name in the place of an old one is the same column. */
export function renamed(draft: Draft, names: readonly string[]): Draft {
  const old = draft.names ?? [];
  const [had, has] = [new Set(old), new Set(names)];
  const rename = (name: string) => {
    const other = has.has(name) ? name : (names[old.indexOf(name)] ?? name);
    return old.length === names.length && !had.has(other) ? other : name;
  };
  const renamedIn = ({ columns = {}, filters = [] }: Partial<Description>) => ({
    columns: Object.fromEntries(
      Object.keys(columns).map((role) => [role, namesIn(columns, role).map(rename)]),
    ),
    filters: filters.map((filter) => {
      const name = columnOf(filter, old);
      return name === undefined ? filter : rename(name) + filter.slice(name.length);
    }),
  });
  const design = { ...draft.design, ...renamedIn(draft.design) };
  // Halfway through an edit columns may be gone, and the old names are still needed.
  if (old.length !== names.length && !hasColumns(design, names)) return draft;
  const earlier = Object.entries(draft.earlier).map(([chart, its]) => [chart, renamedIn(its)]);
  return { ...draft, design, names, earlier: Object.fromEntries(earlier) };
}
