import type { Catalog, ChartType, Description } from "plotlet";
import { type Background, Cancelled } from "./background.js";
import * as carry from "./carry.js";
import { messageOf } from "./dom.js";
import { History } from "./history.js";
import type { Drawn, Summary } from "./jobs.js";
import { Signal } from "./signal.js";
import { withoutView } from "./view.js";
import type { Columns, Draft, Origin, Source, Work } from "./work.js";
import { isOwn, namesIn, newSource, only, sampleOf, sampleSource, titleOfTable } from "./work.js";

/** A table, with its `reading` or its `error` once it has been read. */
export interface Table {
  source: Source;
  reading?: Summary;
  error?: string;
  isCancelled?: boolean;
}

/** Says what a step has taken away, and may offer to bring it along. */
export interface Notice {
  text: string;
  keep?: () => void;
}

/** What the reader has chosen. The steps change it and watch it, and know nothing of each other. */
export class Project {
  readonly history = new History<Work>();
  readonly work: Signal<Work>;
  readonly table: Signal<Table>;
  readonly design: Signal<Description>;
  /** What is on the screen, with all its columns named, if it is drawn without an error. */
  readonly drawn = new Signal<Drawn | undefined>(undefined);
  readonly notes = new Signal<readonly string[]>([]);
  /** What an export lacks at its size and in its font. */
  readonly exportNotes = new Signal<readonly string[]>([]);
  readonly notice = new Signal<Notice | undefined>(undefined);
  /** Counts what the person has done, as against what follows from it. */
  steps = 0;
  /** The columns that were last drawn, while the design's own are the same. */
  #picked: Columns | undefined;
  /** Whether settings came from another chart or table, and have yet to be drawn. */
  #isOnTrial = false;

  /** `reader` holds the table's cells. */
  constructor(
    readonly catalog: Catalog,
    readonly reader: Background,
    kept?: Work,
  ) {
    const work = kept ?? this.#example();
    this.work = new Signal(work);
    this.table = new Signal<Table>({ source: work.source });
    this.design = new Signal(work.design);
    this.#read();
  }

  get chartType(): ChartType {
    return this.#typeOf(this.work.value.design.chart);
  }

  /** Each dimension's columns, picked or not. */
  get columns(): Columns {
    return this.#picked ?? this.work.value.design.columns ?? {};
  }

  /** `subject` names the field that is being typed in, so that undo takes back more than a letter. */
  edit(changes: Partial<Description>, subject?: string): void {
    const { design, waits } = this.work.value;
    const isRemapped = "columns" in changes;
    const next = { ...(isRemapped ? withoutView(design) : design), ...changes };
    this.#step({ design: next, waits: isRemapped ? undefined : waits }, subject);
  }

  show(drawn: Drawn, notes: readonly string[]): void {
    [this.#picked, this.#isOnTrial] = [drawn.description.columns, false];
    this.notes.value = notes;
    this.drawn.value = drawn;
  }

  /** Those of a picture's notes that are not under the chart already. */
  unsaid(notes: readonly string[]): string[] {
    return notes.filter((note) => !this.notes.value.includes(note));
  }

  /** Gives up a setting that came along and does not suit, and tells whether there was one. */
  retreat(error: string): boolean {
    const work = this.work.value;
    if (!this.#isOnTrial) return false;
    const isBlamed = (name: string) => error.includes(`\`${name}\``) || error.includes(`--${name}`);
    if (Object.keys(work.design.options ?? {}).some(isBlamed)) {
      this.#become({ ...work, ...carry.shelved(work, isBlamed) });
    } else if (namesIn(work.design.columns).length > 0) {
      const { shelf, design } = carry.shelved(work, carry.isOfAxis);
      this.#become({ ...work, shelf, design: { ...design, columns: {} } });
    }
    return this.work.value !== work;
  }

  chooseChart(chart: string): void {
    const [work, to] = [this.work.value, this.#typeOf(chart)];
    const bringsTable = work.source.origin === "example" && to.sample.table !== this.sample;
    const source = bringsTable
      ? sampleSource(this.catalog, to.sample.table, "example")
      : work.source;
    const table = { source, shown: this.columns, known: this.table.value.reading?.columns ?? [] };
    this.#step({ ...carry.forChart(work, [this.chartType, to], table), waits: undefined });
    this.#isOnTrial = true;
  }

  /** The name of the sample that is the table, if one is. */
  get sample(): string | undefined {
    return sampleOf(this.work.value.source);
  }

  chooseSample(name: string, origin: Origin = "sample"): void {
    const [work, type] = [this.work.value, this.chartType];
    const source = sampleSource(this.catalog, name, origin);
    const { parked, font: _, waits, ...draft } = work;
    const changes = { source, names: undefined, parked: isOwn(work.source) ? draft : parked };
    if (waits === "table" || name === this.sample) {
      this.#step(changes);
      return;
    }
    const own = withoutView(carry.ownPart(work, type));
    // The chart's own sample comes with the columns that show it best.
    const options = only(own.options, (option) => !carry.isOfAxis(option));
    const design = name === type.sample.table ? { ...own, columns: {}, options } : own;
    const next = carry.withSample({ source, design, shelf: {}, earlier: {} }, type);
    this.#step({ ...changes, ...next, waits: undefined });
    this.#isOnTrial = true;
    if (isOwn(work.source)) this.#tell("Your table and its settings are set aside.");
  }

  /** Goes back from a sample to the person's own table. */
  unpark(): void {
    const { parked } = this.work.value;
    if (parked) this.#step({ names: undefined, ...parked, parked: undefined, waits: undefined });
  }

  /** Opens another table. */
  open(table: Pick<Source, "file" | "origin" | "text">): void {
    const [work, type] = [this.work.value, this.chartType];
    const source = newSource({ ...table, settings: work.waits ? work.source.settings : {} });
    const fresh = { source, names: undefined, shelf: {}, earlier: {}, parked: undefined };
    if (work.waits) {
      this.#step(fresh);
      return;
    }
    const own = carry.ownPart(work, type);
    const design = carry.forNextTable(own, type);
    this.#step({ ...fresh, design });
    this.#isOnTrial = true;
    const count = ({ options = {}, filters = [] }: Description) =>
      Object.keys(options).length + filters.length;
    if (count(own) > count(design)) {
      const keep = () => this.edit({ options: own.options, filters: own.filters });
      this.#tell("The last table’s titles, ranges and filters went with it.", keep);
    } else if (work.source.origin === "paste" || work.parked) {
      this.#tell(`This replaces “${titleOfTable((work.parked ?? work).source)}”.`);
    }
  }

  /** Takes the pasted table, edited. */
  retype(file: File, text: string): void {
    const work = this.work.value;
    const draft: Draft = work.parked ?? work;
    const source = newSource({ ...draft.source, file, text });
    this.#step({ ...draft, source, parked: undefined }, "the pasted table");
  }

  readAgain(settings: Source["settings"], subject?: string): void {
    this.#step({ source: newSource({ ...this.work.value.source, settings }) }, subject);
  }

  /** Opens a saved description, which waits for a table that suits it. */
  restore({ reading = {}, ...design }: Description): void {
    const { source, font } = this.work.value;
    this.#step({
      source: newSource({ ...source, settings: reading }),
      design,
      font: design.picture?.font === font?.name ? font : undefined,
      waits: "table",
      ...{ names: [], shelf: {}, earlier: {} },
    });
    this.#tell("The description is open.");
  }

  chooseFont(font: File | undefined): void {
    const { design } = this.work.value;
    const others = only(design.picture, (name) => name !== "font");
    const picture = font ? { ...others, font: font.name } : others;
    this.#step({ font, design: { ...design, picture } });
  }

  clear(): void {
    const none = { names: undefined, parked: undefined, font: undefined, waits: undefined };
    this.#step({ ...none, ...this.#example() });
    this.#tell("Your work is cleared from this browser.");
  }

  travel(way: "undo" | "redo"): void {
    this.#act(this.history[way](this.work.value));
  }

  #typeOf(chart: string): ChartType {
    const type = this.catalog.charts.find(({ name }) => name === chart);
    if (!type) throw new Error(`there is no chart \`${chart}\``);
    return type;
  }

  #example(): Work {
    const type = this.#typeOf("line");
    const source = sampleSource(this.catalog, type.sample.table, "example");
    return carry.withSample({ source, design: { chart: type.name }, shelf: {}, earlier: {} }, type);
  }

  #tell(text: string, keep?: () => void): void {
    this.notice.value = { text, keep };
  }

  /** A change of the person's, which can be undone. */
  #step(changes: Partial<Work>, subject?: string): void {
    this.history.record(this.work.value, subject);
    this.#act({ ...this.work.value, ...changes });
  }

  #act(work: Work): void {
    this.steps++;
    this.#isOnTrial = false;
    this.notice.value = undefined;
    this.#become(work);
  }

  #become(work: Work): void {
    const before = this.work.value;
    const marks = ({ design, source }: Work) =>
      JSON.stringify([design.chart, design.columns, source.id]);
    if (marks(work) !== marks(before)) this.#picked = undefined;
    this.work.value = work;
    if (work.source !== before.source) this.#read();
    if (work.design !== before.design) this.design.value = work.design;
  }

  async #read(): Promise<void> {
    const { source } = this.work.value;
    const turn = { source };
    this.reader.cancel();
    this.table.value = turn;
    try {
      const reading = await this.reader.run("read", source);
      if (this.table.value !== turn) return;
      this.#become(this.#met(reading));
      if (this.table.value === turn) this.table.value = { source, reading };
    } catch (cause) {
      if (this.table.value !== turn) return;
      const isCancelled = cause instanceof Cancelled;
      const error = isCancelled ? "reading was cancelled" : messageOf(cause);
      this.table.value = { source, error, isCancelled };
    }
  }

  /** The work, now that its table's columns are known. */
  #met({ columns }: Summary): Work {
    const [work, names] = [this.work.value, columns.map(({ name }) => name)];
    const { design, source, waits } = work;
    const isNew = !work.names;
    if (!waits || (waits === "next" && !isNew)) {
      if (!isNew) return { ...work, ...carry.renamed(work, names) };
      return { ...work, names, design: carry.fitted(design, this.chartType, columns) };
    }
    if (carry.hasColumns(design, names)) {
      return { ...work, names, waits: isNew && isOwn(source) ? undefined : "next" };
    }
    if (waits === "table") return { ...work, names };
    // The description has had its table, and this is the next, to be read in its own way.
    const plain = newSource({ ...source, settings: {} });
    const next = carry.forNextTable(design, this.chartType);
    return { ...work, source: plain, design: next, waits: undefined };
  }
}
