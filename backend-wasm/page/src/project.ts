import type { Catalog, ChartType, Description, Reading } from "plotlet";
import { Background } from "./background.js";
import { messageOf } from "./dom.js";
import type { Source } from "./jobs.js";
import { Signal } from "./signal.js";

/** Where a table came from. An `example` is a sample that came with a chart, unasked for. */
export type Origin = "example" | "sample" | "file" | "paste";

/** A table, with its `reading` or its `error` once it has been read. */
export interface Table {
  source: Source;
  origin: Origin;
  reading?: Reading;
  error?: string;
}

/** A description that names all its columns, and the table that it draws without an error. */
export interface Drawn {
  description: Description;
  source: Source;
}

/** What the reader has chosen. The steps change it and watch it, and know nothing of each other. */
export class Project {
  readonly catalog: Catalog;
  readonly table = new Signal<Table | undefined>(undefined);
  /** The description, but for its `reading`, which the table has. */
  readonly design = new Signal<Description>({ chart: "line" });
  readonly drawn = new Signal<Drawn | undefined>(undefined);
  #reader: Background;
  #checker = new Background();
  #sources = 0;
  /** Whether a saved description was opened before its table. */
  #awaitsTable = false;

  static async start(): Promise<Project> {
    const reader = new Background();
    return new Project(await reader.run("catalog"), reader);
  }

  private constructor(catalog: Catalog, reader: Background) {
    this.catalog = catalog;
    this.#reader = reader;
    this.showExample();
  }

  get chartType(): ChartType {
    const { chart } = this.design.value;
    const type = this.catalog.charts.find(({ name }) => name === chart);
    if (!type) throw new Error(`there is no chart \`${chart}\``);
    return type;
  }

  /** The name of the sample that is the table, if one is. */
  get sample(): string | undefined {
    const table = this.table.value;
    const isSample = table?.origin === "example" || table?.origin === "sample";
    return isSample ? table.source.file.name.replace(/\.csv$/, "") : undefined;
  }

  edit(changes: Partial<Description>): void {
    this.design.value = { ...this.design.value, ...changes };
  }

  /** Takes the columns that the chart picked, so that changing one leaves the others alone. */
  keep(drawn: Drawn): void {
    // In place, since watchers would only draw the same chart again.
    this.design.value.columns = drawn.description.columns ?? {};
    this.drawn.value = drawn;
  }

  chooseChart(chart: string): void {
    this.#awaitsTable = false;
    const { title, subtitle } = this.design.value.options ?? {};
    const isOwn = this.sample === undefined;
    this.edit({
      chart,
      columns: {},
      options: isOwn ? { ...(title && { title }), ...(subtitle && { subtitle }) } : {},
      ...(!isOwn && { filters: [] }),
    });
    if (this.table.value?.origin === "example") this.showExample();
    else this.#followSample();
  }

  chooseSample(name: string, origin: Origin = "sample"): void {
    this.open(new File([this.catalog.samples[name] ?? ""], `${name}.csv`), origin);
    if (!this.#awaitsTable) this.#followSample();
  }

  showExample(): void {
    const { table } = this.chartType.sample;
    if (table === this.sample) this.#followSample();
    else this.chooseSample(table, "example");
  }

  open(file: File, origin: Origin): void {
    const before = this.table.value;
    const keepsSettings = this.#awaitsTable || (origin === "paste" && before?.origin === "paste");
    if (this.sample !== undefined && !this.#awaitsTable) this.#startAfresh();
    this.#read(file, origin, (keepsSettings && before?.source.settings) || {});
  }

  readAgain(settings: Source["settings"]): void {
    const table = this.table.value;
    if (table) this.#read(table.source.file, table.origin, settings);
  }

  /** Opens a saved description, or throws and changes nothing. */
  async restore(file: File): Promise<void> {
    const checked = await this.#checker.run("json", await file.text());
    const { reading = {}, ...design }: Description = JSON.parse(checked);
    this.#awaitsTable = true;
    this.readAgain(reading);
    this.design.value = design;
  }

  #followSample(): void {
    const { table, description } = this.chartType.sample;
    const { columns = {}, options = {}, filters = [] } = description;
    if (table === this.sample) this.edit({ columns, options, filters });
  }

  #startAfresh(): void {
    this.edit({ columns: {}, options: {}, filters: [] });
  }

  async #read(file: File, origin: Origin, settings: Source["settings"]): Promise<void> {
    const source = { id: this.#sources++, file, settings };
    const isAgain = file === this.table.value?.source.file;
    this.#reader.abandon();
    this.table.value = { source, origin };
    let reading: Reading;
    try {
      reading = await this.#reader.run("read", source);
    } catch (cause) {
      this.table.value = { source, origin, error: messageOf(cause) };
      return;
    }
    const names = new Set(reading.columns.map(({ name }) => name));
    const used = Object.values(this.design.value.columns ?? {}).flat();
    if (used.every((name) => names.has(name))) {
      this.#awaitsTable = false;
    } else if (!this.#awaitsTable) {
      // Trying a setting of the reader must not cost the titles and the filters.
      if (isAgain) this.edit({ columns: {} });
      else this.#startAfresh();
    }
    this.table.value = { source, origin, reading };
  }
}
