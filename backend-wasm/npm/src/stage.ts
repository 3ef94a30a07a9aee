/** Where a chart is drawn: a canvas of its own in a container, or part of someone else's. */

import { type Rule, between, isObject } from "./check.js";
import type { Area } from "./types.js";

/** Browsers refuse larger canvases. */
export const MOST_PIXELS = 16_384;

export const AREA: Rule = [
  "an `x`, a `y`, a `width` and a `height`",
  (area) =>
    isObject(area) &&
    [area.x, area.y].every(between(-1e6, 1e6)[1]) &&
    [area.width, area.height].every(between(0, MOST_PIXELS)[1]),
];

/** What a chart needs, or 0; and what suits it where the container has no height of its own. */
export interface Heights {
  wish: number;
  usual: number;
}

export abstract class Stage {
  readonly context: CanvasRenderingContext2D;
  /** What takes the keyboard's focus and has the text alternative. */
  abstract readonly face: HTMLElement;
  /** Where screen readers are told about the cursor. */
  readonly voice = document.createElement("div");
  area: Area = { x: 0, y: 0, width: 0, height: 0 };
  density = 1;

  constructor(readonly canvas: HTMLCanvasElement) {
    const context = canvas.getContext("2d");
    if (!context) throw new Error("the canvas has a context that is not 2D");
    this.context = context;
    this.voice.setAttribute("aria-live", "polite");
  }

  /** Finds the area and the density. */
  abstract fit(heightsAt: (width: number) => Heights): void;

  /** Ends any clip that a drawing left behind when it failed. */
  restart(): void {}

  /** Brings back what is under a chart with no background. `isNew` if that has been repainted. */
  abstract uncover(isNew: boolean): void;

  abstract setArea(area: Area): void;

  /** Calls `changed` when it must be fitted again, until `signal` ends it all. */
  abstract watch(changed: () => void, signal: AbortSignal): void;

  /** Which touches the chart keeps from the page. */
  claimTouches(_action: string): void {}

  /** Shows whether the mouse is on something to click. */
  pointAt(_isClickable: boolean): void {}
}
