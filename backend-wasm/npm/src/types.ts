/** The package's public types. */

/** What a column holds. */
export type ColumnType = "number" | "text" | "date";

/** Any typed array of numbers. It reaches the chart in one copy. */
export type Numbers =
  | Float64Array
  | Float32Array
  | Int32Array
  | Int16Array
  | Int8Array
  | Uint32Array
  | Uint16Array
  | Uint8Array
  | Uint8ClampedArray
  | BigInt64Array
  | BigUint64Array;

/** A column's cells. `null`, `undefined` and `NaN` are missing ones. */
export type Cells =
  | Numbers
  | readonly (number | null | undefined)[]
  | readonly (string | null | undefined)[]
  | readonly (Date | null | undefined)[];

/** A column with its name. */
export interface Column {
  name: string;
  values: Cells;
  /** `"date"` makes numbers milliseconds since 1970, and `"text"` keeps ISO dates as names. Otherwise the cells tell. */
  type?: ColumnType;
  /** As in `Settings`, for this column alone. It applies to milliseconds too, which are otherwise in UTC. */
  timeZone?: string;
  unit?: string;
  /** From `readTable`: the first cell that kept it from being numbers or dates, for errors. */
  misfit?: { expected: ColumnType; line: number; column: number; text: string };
  /** From `readTable`. Leave it out of a column whose `values` you change. */
  source?: ColumnSource;
}

/** What the reader knew of a column beyond its values, so that charts draw it as the command does. */
export interface ColumnSource {
  /** How many values it had. With any other number, what is given row by row does not count. */
  rows: number;
  /** Other names that a description may use, such as `column 3`. */
  aliases: readonly string[];
  /** Whether its dates were written with no day. */
  isTimeOfDay: boolean;
  /** Pairs of a row and its line in the file, wherever lines were skipped. */
  lines?: Uint32Array;
  /** Each date's nanoseconds past its millisecond. */
  nanos?: Uint32Array;
  /** The same cells as another type: Unix times as numbers, `on` and `off` as 1 and 0. */
  alternative?: Column;
}

/** One cell of a row. */
export type Cell = number | string | Date | null | undefined;

/**
 * A table: cells by the name of their column, a list of columns, or a list of rows as objects.
 * `Name` is inferred, so that an object whose type is an interface will do.
 */
export type Data<Name extends string = string> =
  | { readonly [name in Name]: Cells }
  | readonly Column[]
  | readonly { readonly [name in Name]?: Cell }[];

export type Setting = string | number | boolean;

/** A chart apart from its data. It is what `plotlet --save` writes and `plotlet render` reads. */
export interface Description {
  version?: 1;
  /** A name from the catalogue, such as `"line"`. */
  chart: string;
  /** The column or columns of each dimension. Those that are needed and not given are picked. */
  columns?: Readonly<Record<string, string | readonly string[]>>;
  options?: Readonly<Record<string, Setting | undefined>>;
  /** Conditions that rows must meet, such as `"year>=2010"`. */
  filters?: readonly string[];
  /** The size of an exported picture. On a page, a chart follows its container. */
  size?: readonly [number, number];
  theme?: "light" | "dark" | "mono" | "paper";
  /** How the table is read, for `readTable`. */
  reading?: Readonly<Record<string, Setting | readonly Setting[]>>;
  /** How a picture is exported, such as `density` or `display`. */
  picture?: Readonly<Record<string, Setting>>;
}

/** One end of a range. With `null` it follows the data. */
export type RangeEnd = number | string | Date | null;

/** A description as you may give it: a range may also be a list of its two ends. */
export interface DescriptionInput extends Omit<Description, "options"> {
  options?: Readonly<Record<string, Setting | readonly RangeEnd[] | undefined>>;
}

/** A rectangle in CSS pixels. */
export interface Area {
  x: number;
  y: number;
  width: number;
  height: number;
}

/** How a chart sits on the page and answers to the reader. */
export interface Settings {
  /** Its place in a canvas of yours. By default, all of that canvas. */
  area?: Area;
  /** Pixels of a canvas of yours to a CSS pixel. By default, its width over its CSS width. */
  density?: number;
  /** The text alternative, instead of one made from the title and the columns. */
  label?: string;
  /** A CSS font family. By default, the container's. */
  font?: string;
  /** The labels' size in CSS pixels. By default it follows the chart's. */
  fontSize?: number;
  /** Leaves out the background. */
  transparent?: boolean;
  /** Whether it answers to pointers and keys. It does by default. */
  interactive?: boolean;
  /** What a plain drag does. With Shift, it always brushes. */
  drag?: "pan" | "brush";
  /** How long values take to move when data changes, in milliseconds: 300 by default. */
  transition?: number;
  /**
   * Where `Date` objects and ISO dates with an offset are shown: `"local"` (the reader's zone, and the
   * default), `"UTC"`, or a name such as `"Europe/Paris"`. Other dates stay as they were written.
   */
  timeZone?: string;
}

/** A number, a date's milliseconds, or a category's name. `null` where there is none. */
export type Value = number | string | null;

/** A point, a bar or a cell. */
export interface Mark {
  /** The number of its series, and the series' name or its own. */
  series: number;
  name: string;
  /** Its row of the table. Where rows are combined, its place among the combined ones. */
  row: number;
  x: Value;
  y: Value;
  /** Its values as the chart writes them. */
  xLabel: string;
  yLabel: string;
  /** Where it is, in CSS pixels from the chart's top left corner. */
  left: number;
  top: number;
}

/** A place on a plot in data values, and the mark that is there. */
export interface Spot {
  x: Value;
  y: Value;
  mark: Mark | null;
}

/** The ends of each scale, or `null` for one that shows everything. */
export interface View {
  x: [number, number] | null;
  y: [number, number] | null;
}

/** What the reader has zoomed in on and hidden. */
export interface ChartView {
  /** The ends of each scale that has moved, as the text of these options. */
  options: { "x-range"?: string; "y-range"?: string };
  /** The numbers of the hidden series, from 0. */
  hidden: number[];
}

/** What the handlers of `on` are given. */
export interface Events {
  /** The mark that is pointed at has changed. */
  hover: Mark | null;
  /** A click, a tap or Enter on a plot. */
  click: Spot;
  /** With a handler for this, a drag that starts on a mark belongs to it. `mark` stays that one. */
  drag: Spot & { mark: Mark; phase: "start" | "move" | "end" };
  /** A zoom, a pan or a reset. */
  view: View;
  /**
   * A brush, with its corners; or its end. `rows` is `null` for a chart that combines rows. It comes
   * again when new data puts other rows under the brush.
   */
  brush: { rows: Uint32Array | null; from: [Value, Value]; to: [Value, Value] } | null;
  /** A series was hidden or shown. */
  legend: { series: number; hidden: boolean };
  /** A cell of a scatterplot matrix was focused, counted from 0; or none is any longer. */
  cell: { column: number; row: number } | null;
  /** How far a similarity map has settled, up to 1. */
  progress: number;
  /** It has been drawn. */
  draw: undefined;
  /** Something failed outside any call of yours, or in one that had to wait. Without a handler, the browser reports it. */
  error: Error;
}

/** What every chart on a page can do. After `destroy`, all but `destroy` throw. */
export interface Figure {
  readonly canvas: HTMLCanvasElement;
  /** Adds a handler, and returns a function that removes it. */
  on<Name extends keyof Events>(name: Name, handler: (event: Events[Name]) => void): () => void;
  /** Draws it now, as after you have painted over a canvas of yours. */
  draw(): void;
  /** Moves it within a canvas of yours. */
  setArea(area: Area): void;
  /** Ends any zoom, brush and cursor, and shows hidden series again. */
  reset(): void;
  /** Frees its memory and removes all that it added to the page. */
  destroy(): void;
}

/**
 * A chart from the catalogue. A call that throws leaves it as it was. Calls take effect in order: one
 * that comes while an `update` is under way waits for it.
 */
export interface Chart extends Figure {
  /** Its description with every column named, picked or not: the one to save. */
  readonly description: Description;
  /** What was left out, combined, reordered or guessed in the latest table, and what it has no room for. */
  readonly notes: readonly string[];
  /** What is on screen beyond its description. */
  view(): ChartView;
  /** Replaces the table and draws it. If it has as many rows as before, values move there. */
  setData<Name extends string>(data: Data<Name>): void;
  /** Replaces the description, and the table too if one is given. */
  update<Name extends string>(
    description: Description | DescriptionInput | string,
    data?: Data<Name>,
  ): Promise<void>;
  /** Dims all but these rows of the table, or with `null` none. A table of another length ends it. */
  select(rows: ArrayLike<number> | null): void;
}

/** A strip chart's settings. */
export interface StripOptions {
  /** The names of its traces. By default there is one, with no name. */
  traces?: readonly string[];
  /** How many samples it shows: 500 by default. */
  samples?: number;
  /** Or how many seconds. */
  seconds?: number;
  /** Whether those move on while no sample comes. They do by default; turn it off for a replay. */
  realTime?: boolean;
  /** The ends of the Y axis. By default they follow the data, without twitching. */
  range?: readonly [number, number];
  title?: string;
  unit?: string;
  theme?: Description["theme"];
}

/** A live chart. */
export interface Strip extends Figure {
  /**
   * Adds a sample: a number for each trace, with `null` or `NaN` for a gap. `time` is in milliseconds, and
   * now by default. It is cheap, since the chart is drawn only once a frame.
   */
  push(sample: number | null | ArrayLike<number | null>, time?: number): void;
  /** Forgets every sample. */
  clear(): void;
}

/** A chart type, as `plotlet list --json` gives it, with its sample. */
export interface ChartType {
  name: string;
  title: string;
  description: string;
  dimensions: {
    name: string;
    help: string;
    types: ColumnType[];
    required: boolean;
    many: boolean;
  }[];
  options: {
    name: string;
    help: string;
    type: "flag" | "number" | "text" | "choice" | "range";
    default: string | null;
    choices?: string[];
    min?: number;
    max?: number;
  }[];
  /** An example: the name of a table of `samples`, and what to make of it. */
  sample: { table: string; description: Description };
}

/** What there is to choose from. */
export interface Catalog {
  charts: ChartType[];
  /** The settings of `readTable`. */
  reading: ChartType["options"];
  /** Real tables as CSV, by name. */
  samples: Record<string, string>;
}

/** A table, and how it was read. */
export interface Reading {
  data: Column[];
  rows: number;
  columns: {
    name: string;
    type: ColumnType;
    missing: number;
    min: number | string | null;
    max: number | string | null;
    unit: string | null;
    /** Whether its dates were written with no day. */
    time_of_day?: boolean;
  }[];
  format: "delimited" | "json" | "jsonl" | "xlsx";
  encoding: string | null;
  separator: string | null;
  decimal: string;
  header: number | null;
  sheet: string | null;
  /** What was skipped or assumed. */
  notes: string[];
}
