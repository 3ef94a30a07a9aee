/** Which of the command's flags have a field on the page. */

import { setVocabulary } from "./messages.js";
import type { Project } from "./project.js";
import { PICTURE_SIZE, type Term } from "./words.js";

const text = (name: string): Term => ({ name, help: "", type: "text" });
const OTHERS = "where font font-size density transparent theme display enlarge x-zoom y-zoom hide";

export function setUpVocabulary(project: Project): void {
  const { reading, charts } = project.catalog;
  const others = [PICTURE_SIZE, ...OTHERS.split(" ").map(text)];
  setVocabulary((place) => {
    const { options, dimensions } = project.chartType;
    const own = [...options, ...dimensions.map(({ name }) => text(name))];
    // A gauge's unit is not the reader's, nor a bubble's size the picture's.
    const first = place.closest("#table") ? [...reading, ...own] : [...own, ...reading];
    return {
      terms: [...first, ...others, ...charts.flatMap(({ options }) => options)],
      columns: project.table.value.reading?.columns.map(({ name }) => name) ?? [],
    };
  });
}
