/** Step 3: conditions on rows. */

import type { Reading } from "plotlet";
import { find, make } from "./dom.js";
import { Notation } from "./notation.js";
import type { Project } from "./project.js";

const SIGNS = { "=": "is", "!=": "is not", ">=": "≥", ">": ">", "<=": "≤", "<": "<" };

export function setUpFilters(project: Project): void {
  const column = find("select", "filter-column");
  const sign = find("select", "filter-sign");
  const value = find("input", "filter-value");
  const filters = () => project.design.value.filters ?? [];

  const fitToColumn = () => {
    const [reading, index] = [project.table.value.reading, column.selectedIndex];
    const { type, min, max } = reading?.columns[index] ?? {};
    const signs = Object.entries(SIGNS).slice(0, type === "text" ? 2 : undefined);
    sign.replaceChildren(...signs.map(([code, words]) => new Option(words, code)));
    const texts = reading && type === "text" ? firstTexts(reading, index) : [];
    find("datalist", "filter-values").replaceChildren(
      ...texts.map((text) => new Option(text, text)),
    );
    const notation = new Notation(project.table.value);
    const ends = [min, max].map((end) => notation.fromPlain(String(end))).join(" to ");
    value.placeholder = texts[0] ?? (min === null || min === undefined ? "" : ends);
  };
  column.addEventListener("change", fitToColumn);
  project.table.watch((table) => {
    const columns = table.reading?.columns ?? [];
    column.replaceChildren(...columns.map(({ name }) => new Option(name, name)));
    fitToColumn();
  });

  find("form", "filter").addEventListener("submit", async (event) => {
    event.preventDefault();
    const [table, start] = [project.table.value, `${column.value}${sign.value}`];
    const notation = new Notation(table);
    const isText = table.reading?.columns[column.selectedIndex]?.type === "text";
    let values = value.value.split("|");
    value.value = "";
    if (!isText) values = await Promise.all(values.map((text) => notation.toPlain(text)));
    project.edit({ filters: [...filters(), start + values.join("|")] });
  });

  project.design.watch(() => {
    const chips = filters().map((filter, index) => {
      const properties = { className: "chip removable", ariaLabel: `Remove the filter ${filter}` };
      const chip = make("button", properties, make("span", {}, filter));
      chip.addEventListener("click", () => {
        project.edit({ filters: filters().filter((_, other) => other !== index) });
        column.focus();
      });
      return chip;
    });
    find("div", "filters").replaceChildren(...chips);
    find("span", "filter-count").textContent = chips.length > 0 ? `${chips.length}` : "";
  });
}

/** Suggestions, from the first rows. */
function firstTexts({ data }: Reading, column: number): string[] {
  const cells: Iterable<unknown> = data[column]?.values ?? [];
  return [...new Set(cells)].filter((cell) => typeof cell === "string").slice(0, 50);
}
