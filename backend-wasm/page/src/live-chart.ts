/** The chart on a canvas, where it can be pointed at, zoomed and have series hidden. */

import { type Chart, chart } from "plotlet";
import { find } from "./dom.js";
import type { Drawn, Summary } from "./jobs.js";
import { showError } from "./messages.js";
import type { Project } from "./project.js";
import { viewOf } from "./view.js";

export class LiveChart {
  #figure: Chart | undefined;
  #shown: { drawn: Drawn; reading: Summary } | undefined;
  #font: { file: File; face: FontFace } | undefined;
  /** The zoom and the hidden series that exports were last told of. */
  #view = "";

  constructor(private readonly project: Project) {}

  async draw(drawn: Drawn, reading: Summary): Promise<void> {
    find("label", "settling").hidden = true;
    // The settings of an export are no concern of the chart on the page.
    const { size: _size, picture: _picture, reading: _reading, ...description } = drawn.description;
    const cells = async () =>
      reading.isWhole ? reading.data : await this.project.reader.run("cells", drawn.source);
    await this.#useFont(drawn.font);
    if (!this.#figure) {
      this.#figure = this.#listenTo(await chart(find("div", "chart"), description, await cells()));
    } else if (reading === this.#shown?.reading) {
      await this.#figure.update(description);
    } else {
      await this.#figure.update(description, await cells());
      // A zoom into another table could show nothing at all.
      this.#figure.reset();
    }
    this.#shown = { drawn, reading };
  }

  /** Tells the project what is on the screen. */
  publish(): void {
    if (!this.#figure || !this.#shown) return;
    const { drawn } = this.#shown;
    const view = viewOf(this.#figure);
    const picture = { ...drawn.description.picture, ...view };
    const { columns } = this.#figure.description;
    this.#view = JSON.stringify(view);
    const description = { ...drawn.description, columns, picture };
    this.project.show({ ...drawn, description }, this.#figure.notes);
  }

  reset(): void {
    this.#figure?.reset();
    this.#followView();
  }

  destroy(): void {
    this.#figure?.destroy();
    [this.#figure, this.#shown] = [undefined, undefined];
    find("label", "settling").hidden = true;
  }

  #followView(): void {
    if (!this.#figure || !this.#shown || !this.project.drawn.value) return;
    const view = viewOf(this.#figure);
    if (JSON.stringify(view) !== this.#view) this.publish();
  }

  #listenTo(figure: Chart): Chart {
    const { project } = this;
    figure.on("error", (cause) => showError(find("p", "chart-error"), cause));
    for (const name of ["view", "legend"] as const) figure.on(name, () => this.#followView());
    // Into the options, so that an export has the same cell in focus.
    figure.on("cell", (cell) => {
      const {
        "focus-column": column,
        "focus-row": _,
        ...rest
      } = project.design.value.options ?? {};
      const focus = cell && { "focus-column": cell.column + 1, "focus-row": cell.row + 1 };
      // A reset of our own, on the way to a new drawing, takes nothing back.
      if (cell || (column && project.drawn.value)) project.edit({ options: { ...rest, ...focus } });
    });
    figure.on("progress", (share) => {
      find("progress", "progress").value = share;
      find("label", "settling").hidden = share >= 1;
    });
    return figure;
  }

  /** So that the screen has the letters that the export has. */
  async #useFont(file: File | undefined): Promise<void> {
    if (file === this.#font?.file) return;
    if (this.#font) document.fonts.delete(this.#font.face);
    this.#font = file && { file, face: new FontFace("Chosen", await file.arrayBuffer()) };
    // If the browser refuses the font, its own still stand in on the screen.
    await this.#font?.face.load().then(
      (face) => document.fonts.add(face),
      () => {},
    );
  }
}
