/** A model on a stage: when it is drawn, and who is told what. */

import { need } from "./check.js";
import type { Model } from "./engine.js";
import type { Stage } from "./stage.js";
import type { Area, Chart, Events, Figure, Settings } from "./types.js";

const EVENTS = "hover click drag view brush legend cell progress draw error".split(" ");
/** How long a layout may work in each frame, in milliseconds. */
const SLICE = 8;

/** Each chart's presenter, for `link`. */
export const presenters = new WeakMap<Chart, Presenter>();

export class Presenter {
  private current: Model | undefined;
  private readonly handlers = new Map<string, Set<(event: never) => void>>();
  private readonly life = new AbortController();
  private frame = 0;
  private isSettled = true;
  private isFitted = false;
  private hasWish = false;
  private font = "";
  /** These run before each frame is drawn. */
  readonly beforeFrame: ((now: number) => void)[] = [];
  /** These run on `reset`. */
  readonly onReset: (() => void)[] = [];
  /** Whether the reader is dragging a mark, which must then follow at once. */
  isDragging = false;
  /** The cell that a matrix shows large. */
  focusedCell = (): Events["cell"] => null;

  constructor(
    readonly stage: Stage,
    readonly settings: Settings,
  ) {
    stage.face.setAttribute("role", "img");
    // Growing the container inside the observer's callback would be reported as a loop.
    stage.watch(() => this.refit(), this.signal);
  }

  get signal(): AbortSignal {
    return this.life.signal;
  }

  get model(): Model {
    if (!this.current) throw new Error("the chart has been destroyed");
    return this.current;
  }

  /** Shows another model, and frees the one that is no longer needed. If it cannot, it throws. */
  show(model: Model, keepsState: boolean, isNewKind = !keepsState): void {
    const earlier = this.current;
    if (earlier && keepsState) model.follow(earlier);
    this.current = model;
    this.isFitted &&= !isNewKind && !this.hasWish;
    this.isSettled = model.progress() >= 1;
    try {
      this.paint(false);
    } catch (error) {
      model.free();
      this.current = earlier;
      this.isSettled = false;
      if (earlier) this.refit();
      throw error;
    }
    earlier?.free();
    const hasCursor = model.mark(0, 0).length > 0;
    if (!this.isSettled || hasCursor) this.schedule();
    this.emit("draw", undefined);
  }

  /** Takes another model of the same chart, without drawing it. */
  swap(model: Model): void {
    model.follow(this.model);
    this.model.free();
    this.current = model;
  }

  private refit(): void {
    this.isFitted = false;
    this.schedule();
  }

  /** Draws it in the next frame. */
  schedule(): void {
    if (this.signal.aborted) return;
    this.frame ||= requestAnimationFrame((now) => {
      this.frame = 0;
      this.guarded(() => this.advance(now));
    });
  }

  private advance(now: number): void {
    const before = this.model;
    if (!this.isSettled) {
      const end = performance.now() + SLICE;
      do this.isSettled = !before.step();
      while (!this.isSettled && performance.now() < end);
      if (!this.isSettled) this.schedule();
      this.emit("progress", before.progress());
    }
    for (const task of this.beforeFrame) task(now);
    // A model that was shown meanwhile has been drawn.
    if (this.model === before) {
      this.paint(false);
      this.emit("draw", undefined);
    }
  }

  /** Sets the model's size and text. */
  place(width: number, height: number): void {
    const { stage, settings } = this;
    this.model.place(width, height, stage.density, this.font, settings.fontSize);
  }

  private paint(isOnNewBackdrop: boolean): void {
    const { model, stage, settings } = this;
    if (!this.isFitted) {
      const inherited = getComputedStyle(stage.canvas).fontFamily;
      // A page with no style has a serif, which suits no chart.
      const isUnstyled = !inherited || /^("?Times|serif)/.test(inherited);
      this.font = settings.font ?? (isUnstyled ? "system-ui, sans-serif" : inherited);
      stage.fit((width) => {
        this.place(width, 1);
        const wish = model.wanted_height();
        this.hasWish = wish > 0;
        return wish;
      });
      this.isFitted = true;
    }
    const { x, y, width, height } = stage.area;
    this.place(Math.round(width), Math.round(height));
    if (settings.transparent) stage.uncover(isOnNewBackdrop);
    const [left, top] = [Math.round(x * stage.density), Math.round(y * stage.density)];
    model.draw(left, top, settings.transparent === true);
  }

  /** Runs what has no caller to throw to. */
  guarded(work: () => void): void {
    try {
      work();
    } catch (error) {
      // A handler may have destroyed the chart in the middle of a gesture.
      if (this.signal.aborted) return;
      if (this.isHeard("error")) this.emit("error", error as Error);
      else reportError(error);
    }
  }

  isHeard(name: keyof Events): boolean {
    return Boolean(this.handlers.get(name)?.size);
  }

  emit<Name extends keyof Events>(name: Name, event: Events[Name]): void {
    for (const handler of [...(this.handlers.get(name) ?? [])]) {
      try {
        handler(event as never);
      } catch (error) {
        reportError(error);
      }
    }
  }

  destroy(): void {
    cancelAnimationFrame(this.frame);
    this.life.abort();
    this.handlers.clear();
    this.beforeFrame.length = 0;
    this.current?.free();
    this.current = undefined;
  }

  /** What its users get. */
  figure(): Figure {
    const redraw = (): void => {
      this.isFitted = false;
      this.paint(true);
      this.emit("draw", undefined);
    };
    return {
      canvas: this.stage.canvas,
      on: (name, handler) => {
        need(this.model && EVENTS.includes(name), "name", `one of ${EVENTS.join(", ")}`, name);
        need(typeof handler === "function", "handler", "a function", handler);
        const handlers = this.handlers.get(name) ?? new Set();
        this.handlers.set(name, handlers.add(handler));
        return () => void handlers.delete(handler);
      },
      draw: redraw,
      setArea: (area: Area) => {
        if (this.model) this.stage.setArea(area);
        redraw();
      },
      reset: () => {
        this.model.reset(true);
        for (const task of this.onReset) task();
        this.schedule();
      },
      destroy: () => this.destroy(),
    };
  }
}
