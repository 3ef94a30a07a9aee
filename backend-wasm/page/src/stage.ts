/** Step 3: the chart itself, which follows every change. */

import { type Chart, type Description, type Reading, chart } from "plotlet";
import { find, showError, showNotes } from "./dom.js";
import type { Project } from "./project.js";
import { onSchemeChange, scheme } from "./scheme.js";

export function setUpStage(project: Project): void {
  const stage = find("div", "stage");
  const error = find("p", "chart-error");
  const notes = find("ul", "chart-notes");
  const settling = find("label", "settling");
  let shown: Chart | undefined;
  let loaded: Reading | undefined;
  let isStale = false;
  let isDrawing = false;

  const show = async (description: Description, reading: Reading): Promise<Chart> => {
    settling.hidden = true;
    if (shown) {
      await shown.update(description, reading === loaded ? undefined : reading.data);
    } else {
      shown = await chart(find("div", "chart"), description, reading.data);
      shown.on("error", (cause) => showError(error, cause));
      // Into the options, so that an export has the same cell in focus.
      shown.on("cell", (cell) => {
        if (!cell) return;
        const focus = { "focus-column": cell.column + 1, "focus-row": cell.row + 1 };
        project.edit({ options: { ...project.design.value.options, ...focus } });
      });
      shown.on("progress", (share) => {
        find("progress", "progress").value = share;
        settling.hidden = share >= 1;
      });
    }
    loaded = reading;
    return shown;
  };

  const draw = async () => {
    const [table, design] = [project.table.value, project.design.value];
    if (!table?.reading && !table?.error) return;
    try {
      const { reading, source } = table;
      if (!reading) throw new Error("the table could not be read: see step 1");
      // The settings of an export are no concern of the chart on the page.
      const { size: _size, picture: _picture, ...onPage } = { theme: scheme(), ...design };
      const figure = await show(onPage, reading);
      if (isStale) return;
      const { columns = {} } = figure.description;
      project.keep({
        source,
        description: { ...design, ...onPage, columns, reading: source.settings },
      });
      showError(error);
      showNotes(notes, figure.notes);
    } catch (cause) {
      showError(error, cause);
      showNotes(notes, []);
    }
    stage.ariaBusy = "false";
  };

  // One drawing at a time, of the latest state, however many changes came meanwhile.
  const follow = async () => {
    isStale = true;
    stage.ariaBusy = "true";
    project.drawn.value = undefined;
    if (isDrawing) return;
    isDrawing = true;
    while (isStale) {
      await new Promise((resume) => setTimeout(resume));
      isStale = false;
      await draw();
    }
    isDrawing = false;
  };
  project.table.watch(follow);
  project.design.watch(follow);
  onSchemeChange(follow);
  setUpToolbar(project, stage, () => shown?.reset());
}

function setUpToolbar(project: Project, stage: HTMLElement, reset: () => void): void {
  project.design.watch(() => {
    find("strong", "chart-title").textContent = project.chartType.title;
  });
  const enlarge = find("button", "enlarge");
  enlarge.addEventListener("click", () => {
    enlarge.textContent = stage.classList.toggle("enlarged") ? "Shrink" : "Enlarge";
    stage.scrollIntoView({ block: "nearest" });
  });
  find("button", "reset").addEventListener("click", reset);
  find("button", "example").addEventListener("click", () => project.showExample());
  project.table.watch(() => {
    // It would replace a table of the reader's own.
    find("button", "example").hidden = project.table.value?.origin !== "sample";
  });
}
