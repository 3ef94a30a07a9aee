/** Step 5: the chart as three displays would show it. */

import { Background, Cancelled } from "./background.js";
import { debounced, download, find, make, watchVisibility } from "./dom.js";
import { stemOf } from "./export.js";
import type { Drawn } from "./jobs.js";
import { showError, showNotes } from "./messages.js";
import { addPanel } from "./panel.js";
import { addProgress } from "./progress.js";
import type { Project } from "./project.js";
import { isOfView } from "./view.js";
import { only } from "./work.js";

const DEVICES = [
  { id: "oled", title: "OLED", size: [128, 64], colors: "mono", theme: "dark", zoom: 2 },
  { id: "tft", title: "Colour panel", size: [320, 240], colors: "rgb565", theme: "dark", zoom: 1 },
  { id: "e-paper", title: "E-paper", size: [296, 128], colors: "mono", theme: "paper", zoom: 1 },
] as const;
const painter = new Background();

export function setUpDevices(project: Project): void {
  const [list, again] = [find("div", "device-list"), find("button", "devices-again")];
  const previews = DEVICES.map((device) => preview(list, device, project));
  let isVisible = false;
  let shown: Drawn | undefined;

  const refresh = debounced(100, async () => {
    const drawn = project.drawn.value;
    if (!isVisible || !drawn || drawn === shown) return;
    [shown, again.hidden] = [drawn, true];
    painter.cancel();
    const areDrawn = await Promise.all(previews.map((draw) => draw(drawn)));
    if (project.drawn.value !== drawn) return;
    again.hidden = areDrawn.every(Boolean);
    list.ariaBusy = "false";
  });
  project.drawn.watch(() => {
    list.ariaBusy = "true";
    // A large table's pictures would go on for long, and for nothing.
    if (!project.table.value.reading?.isWhole) painter.cancel();
    refresh();
  });
  watchVisibility(list, 300, (isNear) => {
    isVisible = isNear;
    refresh();
  });
  again.addEventListener("click", () => {
    [shown, list.ariaBusy] = [undefined, "true"];
    refresh();
  });
  addProgress(find("div", "device-progress"), painter);
}

/** Gives a function that draws it, and tells whether that ran to its end. */
function preview(
  list: HTMLElement,
  device: (typeof DEVICES)[number],
  project: Project,
): (drawn: Drawn) => Promise<boolean> {
  const { id, title, size, colors, theme, zoom } = device;
  const display = `${size.join("x")}:${colors}`;
  const error = make("p", { className: "error", role: "alert" });
  const notes = make("ul", { className: "notes" });
  const save = make("button", { type: "button", className: "button", id: `save-${id}` });
  save.append(`Save ${size.join("×")} PNG`);
  const caption = make(
    "figcaption",
    {},
    make("strong", {}, title),
    make("small", {}, `${size.join("×")}, ${colors === "mono" ? "one bit a pixel" : "RGB565"}`),
    make("code", {}, `--display ${display} --theme ${theme}`),
    save,
    error,
    notes,
  );
  const figure = make("figure", { id, className: "device" }, caption);
  list.append(figure);
  const context = addPanel(figure, size, zoom, `The chart on this display: ${title}`).getContext(
    "2d",
  );
  project.drawn.watch(() => {
    save.disabled = true;
  });

  return async (drawn) => {
    const view = only(drawn.description.picture, isOfView);
    const description = { ...drawn.description, theme, picture: { ...view, display } };
    try {
      const made = await painter.run("picture", { ...drawn, description, font: undefined }, "png");
      const image = await createImageBitmap(made.file, { colorSpaceConversion: "none" });
      context?.drawImage(image, 0, 0);
      save.onclick = () =>
        download(new File([made.file], `${stemOf(drawn)}-${size.join("x")}.png`));
      save.disabled = project.drawn.value !== drawn;
      showError(error);
      // A panel's size and font cannot be chosen.
      const said = project
        .unsaid(made.notes)
        .map((note) => note.replace(/; [^;]*--(size|font)[^;]*$/, ""));
      showNotes(notes, said);
      return true;
    } catch (cause) {
      const isCancelled = cause instanceof Cancelled;
      context?.reset();
      showError(error, isCancelled ? undefined : cause);
      showNotes(notes, []);
      return !isCancelled;
    }
  };
}
