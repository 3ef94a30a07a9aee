/** A model on a stage: when it is drawn, and who is told what. */

import { need } from "./check.js";
import type { Model } from "./engine.js";
import type { Stage } from "./stage.js";
import type { Area, Chart, Events, Figure, Settings } from "./types.js";

const EVENTS = "hover click drag view brush legend cell progress draw error".split(" ");
/** How long a layout may work in each frame, in milliseconds. */
const SLICE = 8;

/** What a model takes over from the one before: hidden series, a brush and a cursor, and a zoom. */
export type Kept = "nothing" | "marks" | "all";

/** Each chart's presenter, for `link`. */
export const presenters = new WeakMap<Chart, Presenter>();

function discard(model: Model | undefined): void {
  try {
    model?.free();
  } catch {
    // It is locked, and its memory is lost.
  }
}

/** For a container with no height of its own. */
function usualHeight(width: number, isSparkline: boolean): number {
  if (isSparkline) return Math.max(width * 0.3, 24);
  return Math.min(Math.max(width * 0.6, Math.min(width, 260)), 480);
}

export class Presenter {
  private current: Model | undefined;
  private readonly handlers = new Map<string, Set<(event: never) => void>>();
  private readonly life = new AbortController();
  private frame = 0;
  private isSettled = true;
  private isFitted = false;
  private hasWish = false;
  private font = "";
  /** It is tried once after each gesture, so that a lasting fault does not loop. */
  private mayRecover = true;
  /** What the last picture had no room for. */
  notes: string[] = [];
  /** The brush that handlers were last told of. */
  brush: Events["brush"] = null;
  /** These run after a model has taken another's place. */
  readonly afterShow = new Set<() => void>();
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
    /** Makes a model of what is to be shown now. */
    private readonly make: (context: CanvasRenderingContext2D) => Model,
  ) {
    stage.face.setAttribute("role", "img");
    // Growing the container inside the observer's callback would be reported as a loop.
    stage.watch(() => this.refit(), this.signal);
    document.fonts.addEventListener("loadingdone", () => this.refit(), { signal: this.signal });
  }

  get signal(): AbortSignal {
    return this.life.signal;
  }

  get model(): Model {
    if (!this.current) throw new Error("the chart has been destroyed");
    return this.current;
  }

  /** Shows another model, and frees the one that is no longer needed. If it cannot, it throws. */
  show(model: Model, kept: Kept, isNewKind = kept === "nothing", commit?: () => void): void {
    const earlier = this.current;
    this.current = model;
    this.isFitted &&= !isNewKind && !this.hasWish;
    this.isSettled = model.progress() >= 1;
    try {
      this.paintAfter(kept === "nothing" ? undefined : earlier, kept === "all");
    } catch (error) {
      discard(model);
      this.current = earlier;
      this.isSettled = false;
      if (earlier) this.refit();
      throw error;
    }
    discard(earlier);
    commit?.();
    const hasCursor = model.mark(0, 0).length > 0;
    if (!this.isSettled || hasCursor) this.schedule();
    for (const task of [...this.afterShow]) if (!this.signal.aborted) task();
    this.emit("draw", undefined);
  }

  /** With what the reader did to an earlier model, unless that does not suit this one. */
  private paintAfter(earlier: Model | undefined, keepsView: boolean): void {
    try {
      if (earlier) this.model.follow(earlier, keepsView);
      this.paint(false);
    } catch (error) {
      if (!earlier) throw error;
      try {
        this.model.reset(false);
        this.paint(false);
      } catch {
        throw error;
      }
    }
  }

  /** Takes another model of the same chart, without drawing it. */
  swap(model: Model): void {
    model.follow(this.model, true);
    this.model.free();
    this.current = model;
  }

  /** Ends any brush, and dims all but these rows. */
  select(rows: ArrayLike<number> | null): void {
    const flags = new Uint8Array(rows === null ? 0 : this.model.rows());
    for (const row of Array.from(rows ?? [])) flags[row] = 1;
    this.model.select(flags);
    this.brush = null;
    this.schedule();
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
      try {
        this.advance(now);
      } catch (error) {
        this.recover(error);
      }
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
        return { wish, usual: usualHeight(width, model.is_sparkline()) };
      });
      this.isFitted = true;
    }
    const { x, y, width, height } = stage.area;
    this.place(Math.round(width), Math.round(height));
    if (settings.transparent) stage.uncover(isOnNewBackdrop);
    const [left, top] = [Math.round(x * stage.density), Math.round(y * stage.density)];
    this.notes = model.draw(left, top, settings.transparent === true) as string[];
  }

  /** Runs a gesture, which has no caller to throw to. */
  guarded(work: () => void): void {
    this.mayRecover = true;
    try {
      work();
    } catch (error) {
      this.recover(error);
    }
  }

  /** Starts again from a new model: one that an exception has passed through is locked for good. */
  private recover(error: unknown): void {
    this.report(error);
    if (!this.mayRecover || this.signal.aborted) return;
    [this.mayRecover, this.isDragging] = [false, false];
    this.stage.restart();
    try {
      this.show(this.make(this.stage.context), "all", true);
    } catch {
      // The cause has been reported.
    }
  }

  report(error: unknown): void {
    // A handler may have destroyed the chart in the middle of a gesture.
    if (this.signal.aborted) return;
    if (this.isHeard("error")) this.emit("error", error as Error);
    else reportError(error);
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
    this.afterShow.clear();
    discard(this.current);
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
