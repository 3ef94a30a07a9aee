/** A chart from the catalogue. */

import { need } from "./check.js";
import { type Table, toTable } from "./columns.js";
import { type Engine, type Model, engineFor } from "./engine.js";
import { mount } from "./mount.js";
import { type Kept, presenters } from "./presenter.js";
import { endText, toDescription, toRequest } from "./request.js";
import { planStage } from "./target.js";
import { between, canMove, prefersStillness, snapshot } from "./transition.js";
import { Turns } from "./turns.js";
import type { Chart, ChartView, Data, Description, DescriptionInput, Settings } from "./types.js";

const TRANSITION_MS = 300;

interface State {
  engine: Engine;
  description: Description;
  table: Table;
}

function modelOf({ engine, description, table }: State, context: CanvasRenderingContext2D): Model {
  return new engine.Figure(toRequest(engine.Request, description, table), context);
}

/** The columns of each dimension, picked or not. */
function columnsOf(model: Model): Record<string, string[]> {
  const columns: Record<string, string[]> = {};
  const pairs = model.columns() as string[];
  for (let index = 0; index < pairs.length; index += 2) {
    const [dimension = "", column = ""] = pairs.slice(index, index + 2);
    columns[dimension] = [...(columns[dimension] ?? []), column];
  }
  return columns;
}

function textAlternative({ description, table }: State, model: Model): string {
  const { title, subtitle } = description.options ?? {};
  const roles = Object.entries(columnsOf(model)).map(
    ([role, names]) => `${role}: ${names.join(", ")}`,
  );
  const rows = table[0]?.length ?? 0;
  const kind = `${description.chart.replaceAll("-", " ")} chart of ${rows} row${rows === 1 ? "" : "s"}`;
  return [title, subtitle, kind, ...roles].filter(Boolean).join(". ");
}

/** What still means the same in another chart: a hidden series needs the same columns, and a zoom the same scales too. */
function keptBetween(...charts: [State, Model][]): Kept {
  const isSame = (read: (state: State, model: Model) => unknown): boolean =>
    new Set(charts.map((chart) => JSON.stringify(read(...chart)))).size === 1;
  const marks = ({ description, table }: State, model: Model): unknown => {
    const names = model.columns();
    const types = names.map((name) => table.find((column) => column.name === name)?.type);
    return [description.chart, description.filters, names, types];
  };
  const scales = ({ description }: State): unknown =>
    ["x-range", "y-range", "x-scale", "y-scale"].map((name) => description.options?.[name] || "");
  return isSame(marks) ? (isSame(scales) ? "all" : "marks") : "nothing";
}

function viewOf(model: Model): ChartView {
  const [ends, options] = [Array.from(model.view()), {} as ChartView["options"]];
  for (const name of ["x-range", "y-range"] as const) {
    const [range, areDates] = [ends.splice(0, 2), model.views_dates(name === "x-range")];
    if (range.some(Number.isNaN)) continue;
    options[name] = range.map((end) => endText(areDates ? new Date(end) : end)).join("..");
  }
  return { options, hidden: Array.from(model.hidden()) };
}

/**
 * Draws a table. `target` is a container, which the chart follows, or a canvas of yours.
 *
 * @example
 * await chart("#sales", { chart: "bar" }, { fruit: ["pear", "plum"], kg: [2, 3] });
 */
export async function chart<Name extends string>(
  target: HTMLElement | string,
  description: Description | DescriptionInput | string,
  data: Data<Name>,
  settings: Settings = {},
): Promise<Chart> {
  const makeStage = planStage(target, settings);
  const { timeZone } = settings;
  const first = { description: toDescription(description), table: toTable(data, timeZone) };
  let state: State = { ...first, engine: await engineFor(first.description) };
  const presenter = mount(makeStage(), settings, (context) => modelOf(state, context));
  const { context, face } = presenter.stage;
  /** The values that are on the canvas. */
  let shown = snapshot(state.table);
  let move: { from: Table; to: Table; start: number } | undefined;
  let notes: string[] = [];
  const turns = new Turns((error) => presenter.report(error));

  /** `model` is that of the latest table, which the canvas may still be on its way to. */
  const describe = (model: Model): void => {
    face.setAttribute("aria-label", presenter.settings.label ?? textAlternative(state, model));
    const used = state.table.filter(({ name }) => model.columns().includes(name));
    notes = [...used.flatMap(({ note }) => note ?? []), ...(model.notes() as string[])];
  };

  const become = (next: State, model: Model, isNewKind: boolean): void => {
    const kept = keptBetween([state, presenter.model], [next, model]);
    // Handlers are called as it is shown, and must find the new state.
    presenter.show(model, kept, isNewKind || kept === "nothing", () => {
      [state, shown, move] = [next, snapshot(next.table), undefined];
      describe(model);
    });
  };

  const setTable = (table: Table): void => {
    const before = presenter.model;
    const next = { ...state, table };
    const model = modelOf(next, context);
    const { x = [], series = [], color = [], path = [] } = columnsOf(before);
    const keys = [...(before.marks_rows() ? [] : x), ...series, ...color, ...path];
    const isStill =
      presenter.settings.transition === 0 || presenter.isDragging || model.progress() < 1;
    const [from, to] = [shown, snapshot(next.table)];
    if (!from || !to || isStill || prefersStillness() || !canMove(from, to, keys)) {
      become(next, model, false);
      return;
    }
    [state, move] = [next, { from, to, start: performance.now() }];
    describe(model);
    model.free();
    presenter.schedule();
  };

  presenter.beforeFrame.unshift((now) => {
    if (!move) return;
    const time = Math.max(now - move.start, 0) / (presenter.settings.transition ?? TRANSITION_MS);
    const { from, to } = move;
    shown = time < 1 ? between(from, to, time) : to;
    if (time < 1) presenter.schedule();
    else move = undefined;
    try {
      presenter.show(modelOf({ ...state, table: shown }, context), "all");
    } catch (error) {
      // Values on the way may not suit a chart that both ends do.
      if (time >= 1) throw error;
    }
  });

  const figure = presenter.figure();
  presenter.focusedCell = () => {
    const { "focus-column": column, "focus-row": row } = state.description.options ?? {};
    return column && row ? { column: Number(column) - 1, row: Number(row) - 1 } : null;
  };
  figure.on("cell", (cell) => {
    const { "focus-column": _column, "focus-row": _row, ...rest } = state.description.options ?? {};
    const focus = cell && { "focus-column": cell.column + 1, "focus-row": cell.row + 1 };
    const options = { ...rest, ...focus };
    const next = { ...state, description: { ...state.description, options } };
    become(next, modelOf(next, context), true);
  });

  const self: Chart = {
    ...figure,
    get description(): Description {
      return {
        version: 1,
        ...structuredClone(state.description),
        columns: columnsOf(presenter.model),
      };
    },
    get notes(): string[] {
      return presenter.model && [...notes, ...presenter.notes];
    },
    view: () => viewOf(presenter.model),
    setData(data): void {
      const table = presenter.model && toTable(data, timeZone);
      turns.soon(() => setTable(table));
    },
    async update(given, data): Promise<void> {
      const description = presenter.model && toDescription(given);
      const table = data === undefined ? undefined : toTable(data, timeZone);
      await turns.later(async () => {
        const engine = await engineFor(description);
        if (presenter.signal.aborted) return;
        const next = { engine, description, table: table ?? state.table };
        become(next, modelOf(next, context), true);
      });
    },
    select(rows): void {
      const isList = presenter.model && (rows === null || typeof rows?.length === "number");
      need(isList, "rows", "a list or null", rows);
      const copy = rows && Array.from(rows);
      turns.soon(() => {
        const { chart } = state.description;
        need(presenter.model.marks_rows(), "chart", "one with a mark for each row", chart);
        presenter.select(copy);
      });
    },
    reset: () => presenter.model && turns.soon(figure.reset),
  };
  describe(presenter.model);
  presenters.set(self, presenter);
  return self;
}
