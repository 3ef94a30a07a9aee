/** The chart as a picture that a worker draws, so that the page answers meanwhile. */

import type { Background } from "./background.js";
import { find } from "./dom.js";
import type { Drawn } from "./jobs.js";
import { isOfView } from "./view.js";
import { only } from "./work.js";

export class Still {
  isDrawing = false;
  readonly #image = find("img", "still");
  readonly #place = find("div", "chart");
  #size = "";

  constructor(private readonly worker: Background) {}

  get isShown(): boolean {
    return !this.#image.hidden;
  }

  set isShown(isShown: boolean) {
    this.#image.hidden = !isShown;
  }

  get #room(): [number, number] {
    const side = (length: number) => Math.min(Math.max(length, 64), 2048);
    return [side(this.#place.clientWidth), side(this.#place.clientHeight)];
  }

  async draw(drawn: Drawn) {
    const { chart, options, picture: saved } = drawn.description;
    const density = Math.min(Math.max(devicePixelRatio, 1), 3);
    const picture = { ...only(saved, (name) => name === "font" || isOfView(name)), density };
    const description = { ...drawn.description, size: this.#room, picture };
    [this.isDrawing, this.#size] = [true, String(description.size)];
    try {
      const made = await this.worker.run("picture", { ...drawn, description }, "png");
      URL.revokeObjectURL(this.#image.src);
      this.#image.src = URL.createObjectURL(made.file);
      this.#image.alt = [options?.title, `${chart} chart`].filter(Boolean).join(". ");
      return made;
    } finally {
      this.isDrawing = false;
    }
  }

  onResize(redraw: () => void): void {
    const check = () => this.isShown && String(this.#room) !== this.#size && redraw();
    new ResizeObserver(check).observe(this.#place);
  }
}
