/** Where a chart is drawn: a canvas of its own in a container, or part of someone else's. */

import { FLAG, type Rule, TEXT, between, checkFields, isObject, need } from "./check.js";
import type { Area, Settings } from "./types.js";

/** Browsers refuse larger canvases. */
const MOST_PIXELS = 16_384;

const AREA: Rule = [
  "an `x`, a `y`, a `width` and a `height`",
  (area) =>
    isObject(area) &&
    [area.x, area.y].every(between(-1e6, 1e6)[1]) &&
    [area.width, area.height].every(between(0, MOST_PIXELS)[1]),
];

const SETTINGS: Record<keyof Settings, Rule> = {
  area: AREA,
  density: between(0.1, 16),
  label: TEXT,
  font: TEXT,
  fontSize: between(4, 200),
  transparent: FLAG,
  interactive: FLAG,
  drag: ['"pan" or "brush"', (value) => value === "pan" || value === "brush"],
  transition: between(0, 60_000),
};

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

  /** Finds the area and the density. `wish` gives the height that the chart wants at a width. */
  abstract fit(wish: (width: number) => number): void;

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

class OwnCanvas extends Stage {
  readonly face = this.canvas;
  /** It is as high as the container is by itself, since nothing in it takes room. */
  private readonly holder = document.createElement("div");
  private hasOwnHeight = true;
  private readonly minHeight: string;

  constructor(private readonly container: HTMLElement) {
    super(document.createElement("canvas"));
    this.minHeight = container.style.minHeight;
    this.holder.style.cssText = "position:relative;width:100%;height:100%";
    this.canvas.style.cssText = "position:absolute;left:0;top:0;display:block;user-select:none";
    this.canvas.append(this.voice);
    this.holder.append(this.canvas);
    container.append(this.holder);
  }

  fit(wish: (width: number) => number): void {
    const { canvas, container, holder } = this;
    const density = devicePixelRatio || 1;
    const most = Math.floor(MOST_PIXELS / Math.max(density, 1));
    const width = Math.min(holder.clientWidth, most);
    if (width > 0) {
      // In a grid the holder is also as high as `min-height` makes it, which is not its own height.
      const height = container.computedStyleMap?.().get("height") ?? container.style.height;
      this.hasOwnHeight ||= String(height).endsWith("px");
      this.hasOwnHeight &&= holder.clientHeight > 0;
      const usual = this.hasOwnHeight
        ? 0
        : Math.min(Math.max(width * 0.6, Math.min(width, 260)), 480);
      const least = Math.round(Math.min(Math.max(wish(width), usual), most));
      const isOuter = least > 0 && getComputedStyle(container).boxSizing === "border-box";
      const frame = isOuter ? framing(container) : 0;
      container.style.minHeight = least > 0 ? `${least + frame}px` : this.minHeight;
      const fitted = Math.min(Math.max(holder.clientHeight, least), most);
      this.area = { x: 0, y: 0, width, height: fitted };
    } else {
      this.area = { x: 0, y: 0, width: 0, height: 0 };
    }
    this.density = density;
    for (const side of ["width", "height"] as const) {
      const pixels = Math.round(this.area[side] * density);
      // Setting a side clears the canvas, even if it stays the same.
      if (canvas[side] !== pixels) canvas[side] = pixels;
      canvas.style[side] = `${pixels / density}px`;
    }
  }

  uncover(): void {
    this.context.clearRect(0, 0, this.canvas.width, this.canvas.height);
  }

  setArea(): void {
    throw new Error("`setArea` is for a canvas of your own: this chart follows its container");
  }

  watch(changed: () => void, signal: AbortSignal): void {
    const observer = new ResizeObserver(changed);
    observer.observe(this.holder);
    const watchDensity = (): void => {
      const query = matchMedia(`(resolution: ${devicePixelRatio}dppx)`);
      const moved = (): void => {
        watchDensity();
        changed();
      };
      query.addEventListener("change", moved, { once: true, signal });
    };
    watchDensity();
    signal.addEventListener("abort", () => {
      observer.disconnect();
      this.holder.remove();
      this.canvas.width = 0;
      this.container.style.minHeight = this.minHeight;
    });
  }

  override claimTouches(action: string): void {
    this.canvas.style.touchAction = action;
  }

  override pointAt(isClickable: boolean): void {
    this.canvas.style.cursor = isClickable ? "pointer" : "";
  }
}

/** The height of an element's padding and borders. */
function framing(element: HTMLElement): number {
  const { paddingTop, paddingBottom, borderTopWidth, borderBottomWidth } =
    getComputedStyle(element);
  const lengths = [paddingTop, paddingBottom, borderTopWidth, borderBottomWidth];
  return lengths.reduce((sum, length) => sum + Number.parseFloat(length), 0);
}

class SharedCanvas extends Stage {
  /** A canvas's children are unseen, but keyboards and screen readers reach them. */
  readonly face = document.createElement("div");
  private backdrop: OffscreenCanvas | undefined;

  constructor(
    canvas: HTMLCanvasElement,
    private given: Area | undefined,
    private readonly givenDensity: number | undefined,
  ) {
    super(canvas);
    canvas.append(this.face, this.voice);
  }

  fit(): void {
    const { width, height, clientWidth } = this.canvas;
    this.density = this.givenDensity ?? (clientWidth > 0 && width > 0 ? width / clientWidth : 1);
    const whole = { x: 0, y: 0, width: width / this.density, height: height / this.density };
    this.area = { ...(this.given ?? whole) };
  }

  uncover(isNew: boolean): void {
    const { x, y, width, height } = this.area;
    const device = (length: number): number => Math.round(length * this.density);
    const [left, top] = [device(x), device(y)];
    if (isNew || !this.backdrop) {
      this.backdrop = new OffscreenCanvas(Math.max(device(width), 1), Math.max(device(height), 1));
      this.backdrop.getContext("2d")?.drawImage(this.canvas, -left, -top);
      return;
    }
    const { context, backdrop } = this;
    context.save();
    context.resetTransform();
    context.globalAlpha = 1;
    context.globalCompositeOperation = "source-over";
    context.clearRect(left, top, backdrop.width, backdrop.height);
    context.drawImage(backdrop, left, top);
    context.restore();
  }

  setArea(area: Area): void {
    need(AREA[1](area), "area", AREA[0], area);
    this.given = { ...area };
  }

  watch(_changed: () => void, signal: AbortSignal): void {
    signal.addEventListener("abort", () => {
      this.face.remove();
      this.voice.remove();
      this.backdrop = undefined;
    });
  }
}

/** Checks a target and its settings now, and returns what makes the stage. */
export function planStage(target: HTMLElement | string, settings: Settings): () => Stage {
  checkFields(settings, "settings", SETTINGS);
  const element = typeof target === "string" ? document.querySelector(target) : target;
  need(
    element instanceof HTMLElement,
    "target",
    "an element, or a selector that finds one",
    target,
  );
  const { area, density } = settings;
  if (element instanceof HTMLCanvasElement) {
    return () => new SharedCanvas(element, area && { ...area }, density);
  }
  need(!area && !density, "target", "a canvas if `area` or `density` is given", element.localName);
  return () => new OwnCanvas(element);
}
