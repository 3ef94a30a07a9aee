/** Step 3: the chart's options and its theme. */

import type { ChartType, Description } from "plotlet";
import { find } from "./dom.js";
import { type Declaration, type Field, field, textOf, withSetting } from "./fields.js";
import { Notation } from "./notation.js";
import type { Project } from "./project.js";

const THEME: Declaration = {
  name: "theme",
  help: "The colours; automatic follows this page",
  type: "choice",
  choices: ["light", "dark", "mono", "paper"],
  default: null,
};

export function setUpOptions(project: Project): void {
  const theme = field(THEME, (name) =>
    project.edit({ theme: (name || undefined) as Description["theme"] }),
  );
  const notation = () => new Notation(project.table.value);
  let made: ChartType | undefined;
  let fields: (Field & { name: string })[] = [];

  const refresh = () => {
    const { design } = project.work.value;
    if (made !== project.chartType) {
      made = project.chartType;
      fields = made.options.map((declared) => {
        const { name } = declared;
        const change = (value: string) =>
          project.edit({ options: withSetting(project.design.value.options, name, value) }, name);
        return { name, ...field(declared, change, notation) };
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
  };
  project.design.watch(refresh);
  project.table.watch(({ reading }) => reading && refresh());
}

function groupOf({ catalog }: Project, name: string): string {
  const isEverywhere = catalog.charts.every(({ options }) =>
    options.some((is) => is.name === name),
  );
  if (isEverywhere) return "figure";
  return /^([xy]-.*|grid|label-angle)$/.test(name) ? "axis" : "own";
}
