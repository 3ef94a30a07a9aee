/** A chart in part of someone else's canvas. */

import { need } from "./check.js";
import { AREA, Stage } from "./stage.js";
import type { Area } from "./types.js";

export class SharedCanvas extends Stage {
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
