/** Step 2: a thumbnail of each chart, drawn when it comes into view. */

import type { ChartType, Description } from "plotlet";
import { Background } from "./background.js";
import { find, make, watchVisibility } from "./dom.js";
import { showError } from "./messages.js";
import type { Project } from "./project.js";
import { onSchemeChange, scheme } from "./scheme.js";

const SIZE = [320, 200] as const;
/** Words that would be too small to read. */
const BARE = { title: "", subtitle: "", legend: "none", "x-label": "none", "y-label": "none" };
const painter = new Background();

export function setUpGallery(project: Project): void {
  const [search, more] = [find("input", "search"), find("button", "more")];
  const cards = project.catalog.charts.map((type) => ({ type, card: card(project, type) }));
  // Whole rows, of two or of four.
  const few = matchMedia("(min-width: 900px)").matches ? 8 : 6;
  let showsAll = false;

  const sift = () => {
    const words = search.value.toLowerCase().split(/\s+/).filter(Boolean);
    const chosen = cards.findIndex(({ type }) => type === project.chartType);
    for (const [index, { type, card }] of cards.entries()) {
      const text = `${type.name} ${type.title} ${type.description}`.toLowerCase();
      const isFirst = index === chosen || index < (chosen < few ? few : few - 1);
      const matches = words.every((word) => text.includes(word));
      card.hidden = !(words.length > 0 || showsAll ? matches : isFirst);
    }
    find("p", "no-charts").hidden = cards.some(({ card }) => !card.hidden);
    more.hidden = words.length > 0;
    more.ariaExpanded = String(showsAll);
    more.textContent = showsAll ? "Show fewer" : `Show all ${cards.length} charts`;
  };
  search.addEventListener("input", sift);
  more.addEventListener("click", () => {
    showsAll = !showsAll;
    sift();
    if (!showsAll) more.scrollIntoView({ block: "nearest", behavior: "instant" });
  });
  find("div", "gallery").append(...cards.map(({ card }) => card));
  project.design.watch(sift);
  project.table.watch(({ source }) => {
    find("span", "example-hint").hidden = source.origin !== "example";
  });
}

function card(project: Project, type: ChartType): HTMLElement {
  const radio = make("input", { type: "radio", name: "chart", value: type.name });
  radio.addEventListener("change", () => project.chooseChart(type.name));
  project.design.watch(({ chart }) => {
    radio.checked = chart === type.name;
  });
  const picture = thumbnail(type, project.catalog.samples[type.sample.table] ?? "");
  const words = [make("strong", {}, type.title), make("small", {}, type.description)];
  return make("label", { className: "card" }, radio, picture, ...words);
}

function thumbnail(type: ChartType, table: string): HTMLElement {
  const sample = type.sample.description;
  const bare = Object.fromEntries(
    Object.entries(BARE).filter(([name]) => type.options.some((is) => is.name === name)),
  );
  const place = make("span", { className: "thumbnail" });
  const image = make("img", { alt: "" });
  let isVisible = false;
  let theme: Description["theme"];

  const draw = async () => {
    if (!isVisible || theme === scheme()) return;
    theme = scheme();
    const options = { ...sample.options, ...bare };
    const picture = { density: 2, "font-size": 10 };
    try {
      const png = await painter.run(
        "thumbnail",
        { ...sample, options, size: SIZE, theme, picture },
        table,
      );
      URL.revokeObjectURL(image.src);
      image.src = URL.createObjectURL(png);
      place.replaceChildren(image);
    } catch (cause) {
      showError(place, cause);
    }
  };
  watchVisibility(place, 200, (isNear) => {
    isVisible = isNear;
    draw();
  });
  onSchemeChange(draw);
  return place;
}
