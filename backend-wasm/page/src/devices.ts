/** Step 5: the chart as three displays would show it. */

import { Background } from "./background.js";
import { debounced, find, make, showError, watchVisibility } from "./dom.js";
import { addPanel } from "./panel.js";
import type { Drawn, Project } from "./project.js";

const DEVICES = [
  { id: "oled", title: "OLED", size: [128, 64], colors: "mono", theme: "dark", zoom: 2 },
  { id: "tft", title: "Colour panel", size: [320, 240], colors: "rgb565", theme: "dark", zoom: 1 },
  { id: "e-paper", title: "E-paper", size: [296, 128], colors: "mono", theme: "paper", zoom: 1 },
] as const;
const painter = new Background();

export function setUpDevices(project: Project): void {
  const list = find("div", "device-list");
  const previews = DEVICES.map((device) => preview(list, device));
  let isVisible = false;
  let shown: Drawn | undefined;

  const refresh = debounced(100, async () => {
    const drawn = project.drawn.value;
    if (!isVisible || !drawn || drawn === shown) return;
    shown = drawn;
    painter.abandon();
    await Promise.all(previews.map((draw) => draw(drawn)));
    list.ariaBusy = String(project.drawn.value !== drawn);
  });
  project.drawn.watch(() => {
    list.ariaBusy = "true";
    refresh();
  });
  watchVisibility(list, 300, (isNear) => {
    isVisible = isNear;
    refresh();
  });
}

function preview(
  list: HTMLElement,
  device: (typeof DEVICES)[number],
): (drawn: Drawn) => Promise<void> {
  const { id, title, size, colors, theme, zoom } = device;
  const display = `${size.join("x")}:${colors}`;
  const error = make("p", { className: "error", role: "alert" });
  const caption = make(
    "figcaption",
    {},
    make("strong", {}, title),
    make("small", {}, `${size.join("×")}, ${colors === "mono" ? "one bit a pixel" : "RGB565"}`),
    make("code", {}, `--display ${display} --theme ${theme}`),
  );
  const figure = make("figure", { id, className: "device" }, caption, error);
  list.append(figure);
  const context = addPanel(figure, size, zoom, `The chart on this display: ${title}`).getContext(
    "2d",
  );

  return async ({ description, source }) => {
    try {
      const png = await painter.run("png", { ...description, theme, picture: { display } }, source);
      context?.drawImage(await createImageBitmap(png, { colorSpaceConversion: "none" }), 0, 0);
      showError(error);
    } catch (cause) {
      context?.reset();
      showError(error, cause);
    }
  };
}
