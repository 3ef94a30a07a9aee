/** What the reader can do to a chart, whether by pointer or by key. */

import type { Presenter } from "./presenter.js";
import { areEqual } from "./transition.js";
import type { Events, Mark, Value } from "./types.js";

/** CSS pixels from the chart's corner. */
export type Position = readonly [number, number];

/** How near a pointer must be to take hold of a point. */
const REACH = 14;

type Fields = [number, string, number, Value, Value, string, string, number, number, number];

export class Actions {
  /** Where a mouse rests, so that the cursor can follow data that moves under it. */
  private resting: Position | undefined;
  private lastMark = "null";
  private lastView: string;

  constructor(readonly presenter: Presenter) {
    this.lastView = this.viewText();
    let { model } = presenter;
    presenter.beforeFrame.push(() => {
      // A cursor from a tap or a key would go on showing the values of the table before.
      const at = this.resting ?? (presenter.model !== model && this.cursor());
      model = presenter.model;
      if (at) this.point(at);
    });
    presenter.onReset.push(() => this.reset());
    presenter.afterShow.add(() => this.tellView());
    presenter.afterShow.add(() => this.followBrush());
  }

  /** The cursor's mark, if it is within reach of `near`. */
  mark(near?: Position): Mark | null {
    const fields = this.presenter.model.mark(...(near ?? ([0, 0] as const))) as Fields;
    const [series, name, row, x, y, xLabel, yLabel, left, top, distance] = fields;
    if (series === undefined || (near && distance > REACH)) return null;
    return { series, name, row, x, y, xLabel, yLabel, left, top };
  }

  /** Where the cursor is, but a little inside, since a mark may be on the plot's very edge. */
  cursor(): Position | undefined {
    const [mark, { width, height }] = [this.mark(), this.presenter.stage.area];
    const inward = (at: number, size: number): number => at + Math.sign(size / 2 - at) / 4;
    return mark ? [inward(mark.left, width), inward(mark.top, height)] : undefined;
  }

  /** The values at `at`, on the plot that is at `on`. */
  values(on: Position, at: Position): [Value, Value] | undefined {
    const values = this.presenter.model.values(...on, ...at);
    return values.length ? (values as [Value, Value]) : undefined;
  }

  /** Points at a place in the next frame, however many moves come before it. */
  hover(at: Position): void {
    this.resting = at;
    this.presenter.schedule();
  }

  point(at: Position): void {
    const { model, stage } = this.presenter;
    const isOnLegend = model.point_at_legend(...at) !== undefined;
    if (isOnLegend) model.leave();
    else model.point(...at);
    stage.pointAt(isOnLegend);
    this.tellMark();
  }

  leave(): void {
    const { model } = this.presenter;
    this.resting = undefined;
    model.leave();
    model.leave_legend();
    this.tellMark();
  }

  step(isAcross: boolean, isForward: boolean): void {
    this.resting = undefined;
    this.presenter.model.step_cursor(isAcross, isForward);
    const mark = this.mark();
    const words = mark ? [mark.name, mark.xLabel, mark.yLabel] : [];
    this.presenter.stage.voice.textContent = words.filter(Boolean).join(", ");
    this.tellMark();
  }

  private tellMark(): void {
    const mark = this.mark();
    const text = JSON.stringify(mark && [mark.series, mark.row, mark.x, mark.y]);
    if (text === this.lastMark) return;
    this.lastMark = text;
    this.presenter.schedule();
    this.presenter.emit("hover", mark);
  }

  click(at: Position): void {
    const { presenter } = this;
    const series = presenter.model.point_at_legend(...at);
    presenter.model.leave_legend();
    if (series !== undefined) {
      this.toggle(series);
      return;
    }
    this.unbrush();
    presenter.model.point(...at);
    const [column, row] = presenter.model.cell(...at);
    const [values, mark] = [this.values(at, at), this.mark(at)];
    this.tellMark();
    if (values) presenter.emit("click", { x: values[0], y: values[1], mark });
    if (column === undefined || row === undefined) return;
    const focused = presenter.focusedCell();
    const isAgain = focused?.column === column && focused.row === row;
    presenter.emit("cell", isAgain ? null : { column, row });
  }

  toggle(series: number): void {
    const hidden = this.presenter.model.toggle(series);
    this.presenter.schedule();
    this.presenter.emit("legend", { series, hidden });
  }

  drag(mark: Mark, from: Position, to: Position, phase: Events["drag"]["phase"]): void {
    const [x, y] = this.values(from, to) ?? [mark.x, mark.y];
    this.presenter.isDragging = true;
    this.presenter.emit("drag", { x, y, mark, phase });
    this.presenter.isDragging = phase !== "end";
  }

  /** These two tell whether anything moved. */
  zoom(at: Position, factor: number): boolean {
    if (this.presenter.model.zooms()) this.presenter.model.zoom(...at, factor);
    return this.tellView();
  }

  pan(from: Position, to: Position): boolean {
    if (this.presenter.model.zooms()) this.presenter.model.pan(...from, ...to);
    return this.tellView();
  }

  private viewText(): string {
    return String(this.presenter.model.view());
  }

  get isZoomed(): boolean {
    return !this.presenter.model.view().every(Number.isNaN);
  }

  private tellView(): boolean {
    const text = this.viewText();
    if (text === this.lastView) return false;
    this.lastView = text;
    const [left, right, low, high] = this.presenter.model.view();
    const ends = (start = 0, end = 0): [number, number] | null =>
      Number.isNaN(start) ? null : [start, end];
    this.claimTouches();
    this.presenter.schedule();
    this.presenter.emit("view", { x: ends(left, right), y: ends(low, high) });
    return true;
  }

  /** An upright swipe scrolls the page, unless the chart has a use for it. */
  get usesUprightSwipes(): boolean {
    const { model, settings } = this.presenter;
    return !Number.isNaN(model.view()[2]) || settings.drag === "brush";
  }

  claimTouches(): void {
    this.presenter.stage.claimTouches(this.usesUprightSwipes ? "none" : "pan-y");
  }

  brush(start: Position, end: Position): void {
    const { presenter } = this;
    const [from, to] = [this.values(start, start), this.values(start, end)];
    if (!from || !to) return;
    presenter.model.brush(...start, ...end);
    presenter.schedule();
    this.tellBrush({ rows: this.brushedRows(), from, to });
  }

  private brushedRows(): Uint32Array | null {
    const { model } = this.presenter;
    return (model.marks_rows() && model.brushed_rows()) || null;
  }

  private tellBrush(brush: Events["brush"]): void {
    this.presenter.brush = brush;
    this.presenter.emit("brush", brush);
  }

  /** A new model has other rows under the brush, or no brush. */
  private followBrush(): void {
    const { brush, model } = this.presenter;
    if (!brush) return;
    const rows = this.brushedRows();
    if (!(rows ?? model.brushed_rows())) this.tellBrush(null);
    else if (rows && !areEqual(rows, brush.rows ?? [])) this.tellBrush({ ...brush, rows });
  }

  private unbrush(): void {
    if (!this.presenter.brush) return;
    this.presenter.select(null);
    this.tellBrush(null);
  }

  reset(): void {
    this.presenter.model.reset(false);
    this.leave();
    this.unbrush();
    this.tellView();
    if (this.presenter.focusedCell()) this.presenter.emit("cell", null);
    this.presenter.schedule();
  }
}
