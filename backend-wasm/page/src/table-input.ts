/** Step 1: the ways in for a table, and the reader's settings. */

import { capitalized, debounced, find, make, onFile } from "./dom.js";
import { field, textOf, withSetting } from "./fields.js";
import type { Project } from "./project.js";

/** A text area takes seconds to lay out more characters than this. */
const MOST_SHOWN = 200_000;

export function setUpTableInput(project: Project): void {
  onFile(find("input", "table-file"), (file) => project.open(file, "file"));
  acceptText(project);
  acceptDrops(project);
  offerSamples(project);
  offerSettings(project);
}

function acceptText(project: Project): void {
  const area = find("textarea", "paste");
  const open = (text: string) => {
    if (text.trim()) project.open(new File([text], "table.csv"), "paste");
  };
  area.addEventListener(
    "input",
    debounced(200, () => open(area.value)),
  );
  area.addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (text.length <= MOST_SHOWN) return;
    event.preventDefault();
    area.value = "";
    open(text);
  });
}

function acceptDrops(project: Project): void {
  const zone = find("div", "drop");
  // The whole page takes a file, since a near miss would make the browser leave it.
  document.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    zone.classList.add("over");
  });
  document.addEventListener("dragleave", () => zone.classList.remove("over"));
  document.addEventListener("drop", (event) => {
    zone.classList.remove("over");
    const file = event.dataTransfer?.files[0];
    if (!file) return;
    event.preventDefault();
    project.open(file, "file");
    find("section", "table").scrollIntoView();
  });
}

function offerSamples(project: Project): void {
  for (const name of Object.keys(project.catalog.samples)) {
    const button = make("button", { type: "button", className: "chip" }, capitalized(name));
    button.addEventListener("click", () => project.chooseSample(name));
    project.table.watch(() => {
      button.ariaPressed = String(project.sample === name);
    });
    find("div", "samples").append(button);
  }
}

function offerSettings(project: Project): void {
  for (const declared of project.catalog.reading) {
    const { name } = declared;
    // Only these settings may come more than once.
    const isList = ["missing", "column-type", "column-unit"].includes(name);
    const help = isList ? `${declared.help}. Put \`|\` between several` : declared.help;
    const { element, show } = field({ ...declared, help }, (text) => {
      const value = isList && text ? text.split("|") : text;
      project.readAgain(withSetting(project.table.value?.source.settings, name, value));
    });
    project.table.watch((table) => show(textOf(table?.source.settings[name])));
    find("div", "reading-fields").append(element);
  }
}
