/** Step 3: the chart's options and its theme. */

import type { ChartType, Description } from "plotlet";
import { find } from "./dom.js";
import { type Declaration, type Field, field, textOf, withSetting } from "./fields.js";
import type { Project } from "./project.js";

const THEME: Declaration = {
  name: "theme",
  help: "The colours; automatic follows this page",
  type: "choice",
  choices: ["light", "dark", "mono", "paper"],
  default: null,
};

export function setUpOptions(project: Project): void {
  const theme = field(THEME, (name) => {
    const { theme: _, ...design } = project.design.value;
    const chosen = name as NonNullable<Description["theme"]>;
    project.design.value = name ? { ...design, theme: chosen } : design;
  });
  let made: ChartType | undefined;
  let fields: (Field & { name: string })[] = [];

  project.design.watch((design) => {
    if (made !== project.chartType) {
      made = project.chartType;
      fields = made.options.map((declared) => {
        const { name } = declared;
        const change = (value: string) =>
          project.edit({ options: withSetting(project.design.value.options, name, value) });
        return { name, ...field(declared, change) };
      });
      for (const group of ["own", "axis", "figure"]) {
        const members = fields.filter(({ name }) => groupOf(project, name) === group);
        const details = find("details", `${group}-options`);
        details.hidden = members.length === 0;
        details.lastElementChild?.replaceChildren(...members.map(({ element }) => element));
      }
      find("details", "figure-options").lastElementChild?.append(theme.element);
    }
    for (const { name, show } of fields) show(textOf(design.options?.[name]));
    theme.show(design.theme ?? "");
  });
}

function groupOf({ catalog }: Project, name: string): string {
  const isEverywhere = catalog.charts.every(({ options }) =>
    options.some((is) => is.name === name),
  );
  if (isEverywhere) return "figure";
  return /^([xy]-.*|grid|label-angle)$/.test(name) ? "axis" : "own";
}
