/** Step 3: a control for each dimension, which takes only columns of its types. */

import type { ChartType, Reading } from "plotlet";
import { find, make } from "./dom.js";
import { hintFor, labelled, withSetting } from "./fields.js";
import type { Project } from "./project.js";
import { titleOf } from "./words.js";
import { type Columns, namesIn, only } from "./work.js";

type Dimension = ChartType["dimensions"][number];

interface Picker {
  element: HTMLElement;
  show(names: readonly string[]): void;
}

type MakePicker = (
  dimension: Dimension,
  columns: Reading["columns"],
  change: (names: string[]) => void,
) => Picker;

export function setUpMapping(project: Project): void {
  let made: { type: ChartType; reading: Reading | undefined } | undefined;
  let pickers: (Picker & { name: string })[] = [];

  const refresh = () => {
    const [type, reading] = [project.chartType, project.table.value.reading];
    // Controls are kept while they fit, so that none loses the focus.
    if (made?.type !== type || made.reading !== reading) {
      made = { type, reading };
      pickers = type.dimensions.map((dimension) => {
        const { name, many } = dimension;
        const change = (names: string[]) => {
          // The columns that were picked are kept, so that changing one leaves the others alone.
          const exists = (column: string) => reading?.columns.some((is) => is.name === column);
          const kept = only(project.columns, (role) =>
            namesIn(project.columns, role).every(exists),
          );
          project.edit({ columns: withSetting<Columns[string]>(kept, name, names) });
        };
        return { name, ...(many ? several : one)(dimension, reading?.columns ?? [], change) };
      });
      find("div", "dimensions").replaceChildren(...pickers.map(({ element }) => element));
    }
    for (const { name, show } of pickers) show(namesIn(project.columns, name));
  };
  project.design.watch(refresh);
  project.table.watch(refresh);
  project.drawn.watch(refresh);
}

function helpOf({ help, types }: Dimension): string {
  return types.length < 3 ? `${help}. Takes ${types.join(" or ")} columns` : help;
}

const one: MakePicker = (dimension, columns, change) => {
  const options = columns.map(({ name, type }) =>
    make("option", { value: name, disabled: !dimension.types.includes(type) }, `${name} (${type})`),
  );
  const none = new Option(dimension.required ? "automatic" : "none", "");
  const absent = make("option", { disabled: true });
  const select = make("select", { name: dimension.name }, none, ...options);
  select.addEventListener("change", () => change(select.value ? [select.value] : []));
  return {
    element: labelled(titleOf(dimension.name), select, helpOf(dimension)),
    show([name = ""]) {
      const isAbsent = name !== "" && !columns.some((column) => column.name === name);
      if (isAbsent) select.append(Object.assign(absent, { value: name, text: `${name} (absent)` }));
      else absent.remove();
      select.value = name;
    },
  };
};

/** The columns keep the order in which they were ticked, as the levels of a tree must. */
const several: MakePicker = (dimension, columns, change) => {
  let chosen: readonly string[] = [];
  const chips = columns.map(({ name, type }) => {
    const box = make("input", { type: "checkbox", name: dimension.name, value: name });
    box.addEventListener("change", () => {
      const others = chosen.filter(
        (other) => other !== name && columns.some((is) => is.name === other),
      );
      change(box.checked ? [...others, name] : others);
    });
    const place = make("b", { ariaHidden: "true" });
    const label = make(
      "label",
      { className: "chip", title: type },
      box,
      place,
      make("span", {}, name),
    );
    return { box, place, label, fits: dimension.types.includes(type) };
  });
  const element = make(
    "fieldset",
    { className: "field" },
    make("legend", {}, titleOf(dimension.name)),
  );
  const list = make("div", { className: "chips" }, ...chips.map(({ label }) => label));
  element.append(list, hintFor(element, helpOf(dimension)));
  return {
    element,
    show(names) {
      chosen = names;
      for (const { box, place, fits } of chips) {
        box.checked = names.includes(box.value);
        box.disabled = !fits && !box.checked;
        place.textContent =
          box.checked && names.length > 1 ? `${names.indexOf(box.value) + 1}` : "";
      }
    },
  };
};
