/** Step 3: the chart itself, which follows every change. */

import { Cancelled } from "./background.js";
import { debounced, find, messageOf, pause } from "./dom.js";
import { LiveChart } from "./live-chart.js";
import { showError, showNotes } from "./messages.js";
import { addProgress } from "./progress.js";
import type { Project } from "./project.js";
import { onSchemeChange, scheme } from "./scheme.js";
import { Still } from "./still.js";
import { hasView, withoutView } from "./view.js";
import { isOwn, namesIn } from "./work.js";

/** A large table is drawn on the page's own thread only if a worker took less than this for it. */
const QUICK = { milliseconds: 200, cells: 1_000_000 };
/** How long typing must pause before a large table is drawn again, in milliseconds. */
const TYPING = 250;

export function setUpStage(project: Project): void {
  const [stage, error, notes] = [
    find("div", "stage"),
    find("p", "chart-error"),
    find("ul", "chart-notes"),
  ];
  const [again, explore] = [find("button", "draw-again"), find("button", "explore")];
  const [live, still] = [new LiveChart(project), new Still(project.reader)];
  let [isStale, isDrawing] = [false, false];
  /** The chart of a large table that has proved quick, or that the person wants live anyway. */
  let trusted = "";
  const identity = () => {
    const { source, design } = project.work.value;
    return JSON.stringify([source.id, design.chart, design.columns, design.filters]);
  };

  const showStill = (why?: "large" | "saved") => {
    still.isShown = why !== undefined;
    find("div", "still-bar").hidden = !why;
    find("span", "still-why").textContent =
      why === "saved"
        ? "A still picture, as it was saved."
        : "A still picture, as the table is large.";
    explore.title = why === "large" ? "The page may pause while it draws" : "";
    if (why) live.destroy();
  };

  const draw = async () => {
    const { reading, source, error: unread } = project.table.value;
    const { design, font, waits } = project.work.value;
    if (waits === "table") throw new Error(waiting(project));
    if (!reading) throw new Error(`the table could not be read: ${unread}`);
    const drawn = {
      source,
      font,
      description: { ...design, theme: design.theme ?? scheme(), reading: source.settings },
    };
    const turn = identity();
    if (hasView(design) || (!reading.isWhole && trusted !== turn)) {
      const { columns, notes: said, milliseconds } = await still.draw(drawn);
      if (isStale) return;
      const cells = reading.rows * reading.columns.length;
      if (hasView(design) || milliseconds > QUICK.milliseconds || cells > QUICK.cells) {
        showStill(hasView(design) ? "saved" : "large");
        project.show({ ...drawn, description: { ...drawn.description, columns } }, said);
        return;
      }
      trusted = turn;
    }
    showStill();
    await live.draw(drawn, reading);
    if (isStale) return;
    live.publish();
  };

  const attempt = async () => {
    try {
      await draw();
      if (!isStale) showError(error);
    } catch (cause) {
      if (isStale || project.retreat(messageOf(cause))) return;
      again.hidden = !(cause instanceof Cancelled);
      error.classList.toggle("calm", !again.hidden || project.work.value.waits === "table");
      showError(error, again.hidden ? cause : "drawing was cancelled");
      [project.notes.value, project.exportNotes.value] = [[], []];
    }
    if (!isStale) stage.ariaBusy = "false";
  };

  // Stopping the worker loses its table, so it is given as long to finish as that took to read.
  let timer: ReturnType<typeof setTimeout> | undefined;
  const hurry = () => {
    const { reading } = project.table.value;
    clearTimeout(timer);
    if (!reading || !isStale || !still.isDrawing) return;
    const stop = () => {
      if (project.reader.activity.value?.stage === "reading") hurry();
      else if (isStale && still.isDrawing) project.reader.cancel();
    };
    timer = setTimeout(stop, Math.max(reading.milliseconds, TYPING));
  };

  // One drawing at a time, of the latest state, however many changes came meanwhile.
  const follow = async () => {
    if (!again.hidden) showError(error);
    [isStale, again.hidden, stage.ariaBusy] = [true, true, "true"];
    project.drawn.value = undefined;
    hurry();
    if (isDrawing) return;
    isDrawing = true;
    while (isStale) {
      isStale = false;
      await pause(still.isShown ? TYPING : 0);
      const { reading, error } = project.table.value;
      if (!isStale && (reading || error)) await attempt();
    }
    isDrawing = false;
  };
  const tell = () => {
    const exported = project.exportNotes.value.map((note) => `in an export, ${note}`);
    showNotes(notes, [...project.notes.value, ...exported]);
  };
  project.notes.watch(tell);
  project.exportNotes.watch(tell);
  project.table.watch(follow);
  project.design.watch(follow);
  onSchemeChange(follow);
  still.onResize(debounced(TYPING, follow));
  again.addEventListener("click", follow);
  addProgress(find("div", "chart-progress"), project.reader);

  const forgetView = () => {
    const { design } = project.work.value;
    if (hasView(design)) project.edit({ picture: withoutView(design).picture });
  };
  explore.addEventListener("click", () => {
    if (hasView(project.design.value)) return forgetView();
    trusted = identity();
    follow();
  });
  setUpToolbar(project, stage, () => {
    forgetView();
    live.reset();
  });
}

function waiting({ work }: Project): string {
  const { design, source } = work.value;
  const names = [...new Set(namesIn(design.columns))].map((name) => `\`${name}\``).join(", ");
  const table = source.origin === "paste" ? "the pasted table" : `\`${source.file.name}\``;
  const lack = isOwn(source) ? `, which ${table} does not give` : "";
  const needs = names && `, with the columns ${names}${lack}`;
  return `this chart waits for its table${needs}. Drop it here, or open it in step 1`;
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
  const example = find("button", "example");
  example.addEventListener("click", () =>
    project.chooseSample(project.chartType.sample.table, "example"),
  );
  project.table.watch(({ source }) => {
    example.hidden = source.origin !== "sample";
  });
}
