/** A chart from the catalogue. */

import { need } from "./check.js";
import { type Table, toTable } from "./columns.js";
import { type Engine, type Model, engineFor } from "./engine.js";
import { mount } from "./mount.js";
import { presenters } from "./presenter.js";
import { toDescription, toRequest } from "./request.js";
import { planStage } from "./stage.js";
import { between, canMove, prefersStillness, snapshot } from "./transition.js";
import type { Chart, Data, Description, Settings } from "./types.js";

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

/**
 * Draws a table. `target` is a container, which the chart follows, or a canvas of yours.
 *
 * @example
 * await chart("#sales", { chart: "bar" }, { fruit: ["pear", "plum"], kg: [2, 3] });
 */
export async function chart<Name extends string>(
  target: HTMLElement | string,
  description: Description | string,
  data: Data<Name>,
  settings: Settings = {},
): Promise<Chart> {
  const makeStage = planStage(target, settings);
  const first = { description: toDescription(description), table: toTable(data) };
  let state: State = { ...first, engine: await engineFor(first.description.chart) };
  const presenter = mount(makeStage(), settings, (context) => modelOf(state, context));
  const { context, face } = presenter.stage;
  /** The values that are on the canvas. */
  let shown = snapshot(state.table);
  let move: { from: Table; to: Table; start: number } | undefined;
  let updates = 0;

  const describe = (model = presenter.model): void =>
    face.setAttribute("aria-label", presenter.settings.label ?? textAlternative(state, model));

  const become = (next: State, model: Model, isNewKind: boolean): void => {
    // A zoom or a hidden series means something only on the same columns.
    const marks = ({ description }: State, of: Model): string =>
      JSON.stringify([description.chart, description.filters, of.columns()]);
    const keepsState = marks(next, model) === marks(state, presenter.model);
    presenter.show(model, keepsState, isNewKind || !keepsState);
    [state, shown, move] = [next, snapshot(next.table), undefined];
    if (!presenter.signal.aborted) describe();
  };

  const setData = (data: Data): void => {
    const before = presenter.model;
    const next = { ...state, table: toTable(data) };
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
      presenter.show(modelOf({ ...state, table: shown }, context), true);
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
      return presenter.model.notes() as string[];
    },
    setData,
    async update(given, data): Promise<void> {
      const description = presenter.model && toDescription(given);
      const table = data === undefined ? undefined : toTable(data);
      const turn = ++updates;
      const engine = await engineFor(description.chart);
      // A later update that had less to load has overtaken this one.
      if (turn !== updates || presenter.signal.aborted) return;
      const next = { engine, description, table: table ?? state.table };
      become(next, modelOf(next, context), true);
    },
    select(rows): void {
      const { model } = presenter;
      need(rows === null || typeof rows?.length === "number", "rows", "a list or null", rows);
      need(model.marks_rows(), "chart", "one with a mark for each row", state.description.chart);
      const flags = new Uint8Array(rows === null ? 0 : (state.table[0]?.length ?? 0));
      for (const row of Array.from(rows ?? [])) flags[row] = 1;
      model.select(flags);
      presenter.schedule();
    },
  };
  describe();
  presenters.set(self, presenter);
  return self;
}
