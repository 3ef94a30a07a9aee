/** Step 1: the ways in for a table, and the reader's settings. */

import { capitalized, find, make, onFile } from "./dom.js";
import { field, textOf, withSetting } from "./fields.js";
import { isDescription, openFiles } from "./files.js";
import type { Project } from "./project.js";
import { titleOfTable } from "./work.js";

/** A text area takes seconds to lay out more characters than this. */
const MOST_SHOWN = 200_000;
/** The settings that may come more than once. */
const LISTS = ["missing", "column-type", "column-unit"];

export function setUpTableInput(project: Project): void {
  onFile(find("input", "table-file"), (file) => openFiles(project, [file]));
  acceptText(project);
  acceptDrops(project);
  offerSamples(project);
  offerSettings(project);
}

/** Whether a text is an earlier one edited, rather than another table. */
function isEdited(before: string, now: string): boolean {
  const least = Math.min(before.length, now.length);
  let [start, end] = [0, 0];
  while (start < least && before[start] === now[start]) start++;
  while (start + end < least && before.at(-1 - end) === now.at(-1 - end)) end++;
  const [old, lines] = [new Set(before.split("\n")), now.trim().split("\n")];
  const shared = lines.filter((line) => old.has(line)).length;
  return start + end > least * 0.7 || shared > lines.length / 2;
}

function acceptText(project: Project): void {
  const area = find("textarea", "paste");
  const pasted = () => {
    const { parked, source } = project.work.value;
    return (parked?.source ?? source).text ?? "";
  };
  let timer: ReturnType<typeof setTimeout> | undefined;
  let isTyped = true;

  const take = () => {
    clearTimeout(timer);
    const [text, before, wasTyped] = [area.value, pasted(), isTyped];
    [timer, isTyped] = [undefined, true];
    if (!text.trim() || text === before) return;
    const file = new File([text], "table.csv");
    if (isDescription(text)) {
      area.value = before;
      openFiles(project, [new File([text], "pasted.json")]);
    } else if (before && (wasTyped || isEdited(before, text))) {
      project.retype(file, text);
    } else {
      project.open({ file, origin: "paste", text: text.length > MOST_SHOWN ? undefined : text });
    }
  };
  area.addEventListener("input", (event) => {
    const { data, inputType } = event as InputEvent;
    const isKey = inputType?.startsWith("delete") || data?.length === 1;
    isTyped &&= isKey && area.value.length > 1;
    clearTimeout(timer);
    timer = setTimeout(take, 200);
  });
  // What was pasted just before is not to be lost, nor to arrive after the next step.
  const flush = () => timer && take();
  area.addEventListener("blur", flush);
  addEventListener("pagehide", flush);
  area.addEventListener("paste", (event) => {
    const text = event.clipboardData?.getData("text/plain") ?? "";
    if (text.length <= MOST_SHOWN) return;
    event.preventDefault();
    project.open({ file: new File([text], "table.csv"), origin: "paste" });
  });

  let shown: string | undefined;
  project.work.watch(() => {
    if (shown === pasted()) return;
    shown = pasted();
    if (area.value !== shown) area.value = shown;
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
    const files = [...(event.dataTransfer?.files ?? [])];
    if (files.length === 0) return;
    event.preventDefault();
    openFiles(project, files);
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
  const back = find("button", "unpark");
  back.addEventListener("click", () => project.unpark());
  project.work.watch(({ parked }) => {
    back.hidden = !parked;
    if (parked) back.replaceChildren(make("span", {}, `Back to “${titleOfTable(parked.source)}”`));
  });
}

function offerSettings(project: Project): void {
  for (const declared of project.catalog.reading) {
    const { name } = declared;
    const isList = LISTS.includes(name);
    const help = isList ? `${declared.help}. Put \`|\` between several` : declared.help;
    const { element, show } = field({ ...declared, help }, (text) => {
      const value = isList && text ? text.split("|") : text;
      project.readAgain(withSetting(project.table.value.source.settings, name, value), name);
    });
    project.table.watch(({ source }) => show(textOf(source.settings[name])));
    find("div", "reading-fields").append(element);
  }
}
