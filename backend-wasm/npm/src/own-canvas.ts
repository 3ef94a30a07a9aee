/** A chart on a canvas of its own, which follows a container. */

import { type Heights, MOST_PIXELS, Stage } from "./stage.js";

/** For a container that takes its width from its contents. */
const USUAL_WIDTH = 480;

export class OwnCanvas extends Stage {
  readonly face = this.canvas;
  /** It is as large as the container is by itself, since nothing in it takes room. */
  private readonly holder = document.createElement("div");
  /** Its size follows the font, which tells of one that a script adds with no event. */
  private readonly gauge = document.createElement("div");
  private hasOwnHeight = true;
  /** The container's own `min-height` and ours, while a chart needs more room than it has. */
  private raised: { own: string; ours: string; least: number } | undefined;

  constructor(
    private readonly container: HTMLElement,
    font = "inherit",
  ) {
    super(document.createElement("canvas"));
    const corner = "position:absolute;left:0;top:0;";
    this.holder.style.cssText = "position:relative;width:100%;height:100%";
    this.canvas.style.cssText = `${corner}display:block;user-select:none`;
    this.gauge.style.cssText = `${corner}width:50ch;height:50ex;transform:scale(0);transform-origin:0 0`;
    this.gauge.style.fontFamily = font;
    this.canvas.append(this.voice);
    this.holder.append(this.canvas, this.gauge);
    container.append(this.holder);
  }

  /** The height that the chart gets, which is at least what it needs. */
  private fitHeight({ wish, usual }: Heights, most: number): number {
    const { container, holder } = this;
    // In a grid the holder is also as high as `min-height` makes it, which is not its own height.
    const height = container.computedStyleMap?.().get("height") ?? container.style.height;
    this.hasOwnHeight ||= String(height).endsWith("px");
    this.hasOwnHeight &&= holder.clientHeight > 0;
    const style = getComputedStyle(container);
    const sum = (...lengths: string[]): number =>
      lengths.reduce((sum, length) => sum + Number.parseFloat(length), 0);
    const padding = sum(style.paddingTop, style.paddingBottom);
    const borders = sum(style.borderTopWidth, style.borderBottomWidth);
    const frame = style.boxSizing === "border-box" ? padding + borders : 0;
    const inside = (limit: string): number | undefined =>
      limit.endsWith("px") && limit !== this.raised?.ours ? sum(limit) - frame : undefined;
    const [low = 0, high = most] = [inside(style.minHeight), inside(style.maxHeight)];
    const free = this.hasOwnHeight ? 0 : Math.max(Math.min(usual, high), low);
    const least = Math.round(Math.min(Math.max(wish, free), most));
    holder.style.minHeight = least > 0 ? `${least}px` : "";
    if (this.raised?.least !== least) {
      this.lower();
      if (
        style.display !== "inline" &&
        style.display !== "contents" &&
        container.clientHeight - padding < least - 1
      ) {
        this.raised = { own: container.style.minHeight, ours: `${least + frame}px`, least };
        container.style.minHeight = this.raised.ours;
      }
    }
    return Math.min(Math.max(holder.clientHeight, least), most);
  }

  /** Gives the container its own `min-height` back, unless it has been given another. */
  private lower(): void {
    const { style } = this.container;
    if (this.raised?.ours === style.minHeight) style.minHeight = this.raised.own;
    this.raised = undefined;
  }

  fit(heightsAt: (width: number) => Heights): void {
    const { canvas, holder } = this;
    const density = devicePixelRatio || 1;
    const most = Math.floor(MOST_PIXELS / Math.max(density, 1));
    if (holder.clientWidth === 0) {
      // A track asks for a width, but gives way to any that the container has.
      holder.style.display = "grid";
      holder.style.gridTemplateColumns = `minmax(0,${USUAL_WIDTH}px)`;
    }
    const width = Math.min(holder.clientWidth, most);
    const height = width > 0 ? this.fitHeight(heightsAt(width), most) : 0;
    this.area = { x: 0, y: 0, width, height };
    this.density = density;
    for (const side of ["width", "height"] as const) {
      const pixels = Math.round(this.area[side] * density);
      // Setting a side clears the canvas, even if it stays the same.
      if (canvas[side] !== pixels) canvas[side] = pixels;
      canvas.style[side] = `${pixels / density}px`;
    }
  }

  override restart(): void {
    this.canvas.width = 0;
  }

  uncover(): void {
    this.context.clearRect(0, 0, this.canvas.width, this.canvas.height);
  }

  setArea(): void {
    throw new Error("`setArea` is for a canvas of your own: this chart follows its container");
  }

  watch(changed: () => void, signal: AbortSignal): void {
    for (const element of [this.holder, this.container, this.gauge]) {
      const observer = new ResizeObserver(changed);
      observer.observe(element);
      signal.addEventListener("abort", () => observer.disconnect());
    }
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
      this.holder.remove();
      this.canvas.width = 0;
      this.lower();
    });
  }

  override claimTouches(action: string): void {
    this.canvas.style.touchAction = action;
  }

  override pointAt(isClickable: boolean): void {
    this.canvas.style.cursor = isClickable ? "pointer" : "";
  }
}
