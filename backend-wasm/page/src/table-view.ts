/** Step 1: how the table was read. */

import type { Column, Reading } from "plotlet";
import { counted, find, make } from "./dom.js";
import { showError, showNotes } from "./messages.js";
import { addProgress } from "./progress.js";
import type { Project } from "./project.js";
import { titleOfTable } from "./work.js";

const ROWS = 5;
const COLUMNS = 100;
const FORMATS = { delimited: "", json: "JSON", jsonl: "JSON Lines", xlsx: "workbook" };
const SEPARATORS: Record<string, string> = {
  ",": "commas",
  ";": "semicolons",
  "\t": "tabs",
  " ": "spaces",
};

export function setUpTableView(project: Project): void {
  const [view, again] = [find("div", "reading"), find("button", "read-again")];
  project.table.watch(({ source, reading, error, isCancelled }) => {
    view.ariaBusy = String(!reading && !error);
    if (!again.hidden) showError(find("p", "table-error"));
    again.hidden = !isCancelled;
    find("strong", "table-name").textContent = titleOfTable(source);
    find("span", "table-facts").textContent = reading ? facts(reading) : error ? "" : "Reading…";
    if (!reading && !error) return;
    find("p", "table-error").classList.toggle("calm", isCancelled === true);
    showError(find("p", "table-error"), error);
    showNotes(find("ul", "table-notes"), reading ? notes(reading) : []);
    find("div", "rows").replaceChildren(...(reading ? [firstRows(reading)] : []));
    if (error && !isCancelled) find("details", "reading-settings").open = true;
  });
  again.addEventListener("click", () => project.readAgain(project.table.value.source.settings));
  addProgress(find("div", "table-progress"), project.reader, () => view.ariaBusy === "true");
}

function facts({
  rows,
  columns,
  format,
  separator,
  decimal,
  header,
  sheet,
  encoding,
}: Reading): string {
  const all = [
    counted(rows, "row"),
    counted(columns.length, "column"),
    FORMATS[format],
    sheet && `sheet ${sheet}`,
    separator && `split at ${SEPARATORS[separator] ?? separator}`,
    decimal === "," && "decimal comma",
    header ? `names on line ${header}` : format === "delimited" && "no line of names",
    encoding,
  ];
  return all.filter(Boolean).join(" · ");
}

function notes({ notes, data }: Reading): string[] {
  const misfits = data.flatMap(({ name, misfit }) =>
    misfit && !notes.some((note) => note.includes(`\`${name}\``))
      ? `\`${name}\` is text, since \`${misfit.text}\` on line ${misfit.line} is not a ${misfit.expected}`
      : [],
  );
  const cut = data.length > COLUMNS ? [`only the first ${COLUMNS} columns are shown here`] : [];
  return [...notes, ...misfits, ...cut];
}

function firstRows({ columns, data, rows }: Reading): HTMLTableElement {
  const shown = columns.slice(0, COLUMNS);
  const heads = shown.map(({ name, type, unit, missing }) => {
    const kind = [type, unit, missing > 0 && `${missing} missing`].filter(Boolean).join(" · ");
    return make(
      "th",
      { scope: "col", className: type },
      make("span", {}, name),
      make("small", {}, kind),
    );
  });
  const lines = Array.from({ length: Math.min(rows, ROWS) }, (_, row) => {
    const cells = data
      .slice(0, COLUMNS)
      .map((column) => make("td", { className: column.type }, cellText(column, row)));
    return make("tr", {}, ...cells);
  });
  return make(
    "table",
    {},
    make("thead", {}, make("tr", {}, ...heads)),
    make("tbody", {}, ...lines),
  );
}

function cellText({ type, values, source }: Column, row: number): string {
  const cell = values[row];
  if (cell === null || cell === undefined || Number.isNaN(cell)) return "–";
  const date = new Date(Number(cell));
  if (type !== "date" || Number.isNaN(date.getTime())) return String(cell);
  const nanos = String(source?.nanos?.[row] ?? 0).padStart(6, "0");
  const text = date
    .toISOString()
    .replace("Z", nanos)
    .replace(/\.0+$|(000)+$/, "");
  return source?.isTimeOfDay
    ? text.replace(/^.*T/, "")
    : text.replace(/T00:00:00$/, "").replace("T", " ");
}
