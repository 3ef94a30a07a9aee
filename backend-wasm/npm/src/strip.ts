/** A live chart: the latest samples, as a line chart. */

import { FLAG, type Rule, TEXT, between, checkFields, listOf, need } from "./check.js";
import { toTable } from "./columns.js";
import { type Model, engineFor } from "./engine.js";
import { History } from "./history.js";
import { mount } from "./mount.js";
import { toRequest } from "./request.js";
import { planStage } from "./target.js";
import type { Description, Settings, Strip, StripOptions } from "./types.js";

const MOST_SAMPLES = 4_000_000;
const AGO = "\u0000ago";
/** Samples with one time would be averaged, so each is at least a microsecond after the last. */
const TICK_MS = 0.001;
/** The Y axis shrinks once the data spans less than this fraction of it. */
const SLACK = 0.4;
/** After this long with no sample, time moves on without one. */
const PATIENCE_MS = 250;
/** A pause is a gap if it lasts this fraction of the window, and this many of the longest recent steps. */
const GAP = { fraction: 0.1, steps: 10 };

const OPTIONS: Record<keyof StripOptions, Rule> = {
  traces: listOf("a list of names", TEXT[1]),
  samples: between(2, MOST_SAMPLES),
  seconds: between(0.001, 1e9),
  realTime: FLAG,
  range: listOf("two numbers", Number.isFinite, 2),
  title: TEXT,
  unit: TEXT,
  theme: TEXT,
};

/** The range to keep: it grows with the data at once, and shrinks only when much of it is empty. */
function steady([low, high]: readonly [number, number], traces: Float64Array[]): [number, number] {
  let [least, most] = [Number.POSITIVE_INFINITY, Number.NEGATIVE_INFINITY];
  for (const values of traces) {
    for (const value of values) {
      if (!Number.isFinite(value)) continue;
      if (value < least) least = value;
      if (value > most) most = value;
    }
  }
  const isKept = most - least >= SLACK * (high - low);
  return isKept ? [Math.min(low, least), Math.max(high, most)] : [least, most];
}

/**
 * A chart that scrolls as samples are pushed. It keeps every spike, however many samples a pixel has.
 *
 * @example
 * const live = await strip("#gyro", { seconds: 10, unit: "°/s" });
 * live.push(12.5);
 */
export async function strip(
  target: HTMLElement | string,
  options: StripOptions = {},
  settings: Settings = {},
): Promise<Strip> {
  const makeStage = planStage(target, settings);
  checkFields(options, "options", OPTIONS);
  const { seconds, range, title = "", unit, theme = "light", realTime = true } = options;
  const windowMs = 1000 * (seconds ?? 0);
  const traces = [...(options.traces ?? ["value"])];
  const areDistinct = traces.length > 0 && new Set(traces).size === traces.length;
  need(areDistinct, "traces", "one or more different names", traces.join());
  need(!(seconds && options.samples), "samples", "left out if `seconds` is given", options.samples);
  const samples = seconds ? MOST_SAMPLES : Math.round(options.samples ?? 500);
  const wanted =
    traces.length > 1 ? `${traces.length} numbers, for ${traces.join(", ")}` : "1 number";
  const lone = traces.length === 1 ? options.traces?.[0] : undefined;
  const description: Description = {
    chart: "line",
    theme,
    columns: { x: AGO, y: traces },
    options: {
      title,
      // What a whole log tells of its pauses and edges, a moving part of one does not.
      gaps: "missing",
      curve: "straight",
      "x-label": seconds ? "seconds" : "samples",
      "x-range": `${seconds ? -seconds : 1 - samples}..0`,
      "y-label": [lone, unit].filter(Boolean).join(", ") || "none",
      "y-range": range?.join("..") ?? "",
    },
  };
  const engine = await engineFor(description);
  const history = new History(1 + traces.length);
  let held: [number, number] = [Number.NaN, Number.NaN];
  /** What is added to times, so that a clock that is set back or wraps still runs forward. */
  let shift = 0;
  let isStale = false;
  /** When the newest sample came, by the page's clock. */
  let arrival = 0;
  /** The longest recent time between samples. */
  let pace = 0;
  let timer = 0;

  /** How far the window has moved on past the newest sample. */
  const silence = (): number => {
    const waited = performance.now() - arrival;
    return realTime && waited >= PATIENCE_MS ? waited : 0;
  };

  const modelOf = (context: CanvasRenderingContext2D): Model => {
    const { length } = history;
    const end = history.time(length - 1) + silence();
    const ago = history
      .column(0)
      .map((time, row) => (seconds ? (time - end) / 1000 : row + 1 - length));
    const values = traces.map((_, index) => history.column(index + 1));
    const table = toTable([
      { name: AGO, values: length ? ago : [0] },
      ...traces.map((name, index) => ({ name, values: (length && values[index]) || [null] })),
    ]);
    const model = new engine.Figure(toRequest(engine.Request, description, table), context);
    held = steady(held, values);
    model.hold(...held);
    return model;
  };

  const presenter = mount(makeStage(), settings, modelOf);
  const { context, face } = presenter.stage;
  const label = [title, `live chart of ${traces.join(", ")}`].filter(Boolean).join(". ");
  face.setAttribute("aria-label", settings.label ?? label);
  const changed = (): void => {
    isStale = true;
    presenter.schedule();
  };
  /** Draws again whenever the samples have moved by a pixel, until the last has left. */
  const keepMoving = (): void => {
    clearTimeout(timer);
    if (!seconds || !realTime || !history.length) return;
    const waited = performance.now() - arrival;
    const wait = Math.max(PATIENCE_MS - waited, windowMs / Math.max(presenter.stage.area.width, 1));
    timer = setTimeout(changed, Math.min(wait, 60_000));
  };
  const refresh = (): Model => {
    if (seconds && silence() > windowMs) history.drop(history.length);
    isStale = false;
    keepMoving();
    return modelOf(context);
  };
  presenter.beforeFrame.unshift(() => isStale && presenter.show(refresh(), "all"));
  presenter.signal.addEventListener("abort", () => clearTimeout(timer));
  const figure = presenter.figure();

  return {
    ...figure,
    draw(): void {
      if (presenter.model && isStale) presenter.swap(refresh());
      figure.draw();
    },
    push(sample, time = performance.now()): void {
      const values =
        presenter.model && (typeof sample === "number" || sample === null ? [sample] : sample);
      const isWhole = values?.length === traces.length && typeof values !== "string";
      need(isWhole, "sample", wanted, sample);
      for (let index = 0; index < values.length; index++) {
        const value = values[index];
        need(typeof value === "number" || value === null, "sample", "numbers or null", value);
      }
      need(Number.isFinite(time), "time", "a number of milliseconds", time);
      const last = history.length ? history.time(history.length - 1) : Number.NEGATIVE_INFINITY;
      if (time + shift < last - 1000) shift = last - time;
      const now = Math.max(time + shift, last + TICK_MS);
      const step = history.length ? now - last : 0;
      if (seconds && step > windowMs) history.drop(history.length);
      // Nothing was measured in a pause, so no line crosses it.
      const isPause = pace > 0 && step > Math.max(GAP.fraction * windowMs, GAP.steps * pace);
      if (seconds && isPause && history.length) history.push(last + step / 2, []);
      [pace, arrival] = [Math.max(step, 0.95 * pace), performance.now()];
      history.push(now, values);
      if (history.length > samples) history.drop(history.length - samples);
      // One sample before the window stays, so that the line reaches its edge.
      while (seconds && history.length > 2 && history.time(1) < now - windowMs) history.drop(1);
      changed();
    },
    clear(): void {
      if (presenter.model) history.drop(history.length);
      changed();
    },
  };
}
