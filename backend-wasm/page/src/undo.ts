/** Undo and redo, and the notice that offers them when a step takes something away. */

import { find } from "./dom.js";
import type { Project } from "./project.js";

/** How long a notice stays, in milliseconds. */
const STAY = 12_000;

export function setUpUndo(project: Project): void {
  const [undo, redo] = [find("button", "undo"), find("button", "redo")];
  undo.addEventListener("click", () => project.travel("undo"));
  redo.addEventListener("click", () => project.travel("redo"));
  project.work.watch(() => {
    [undo.disabled, redo.disabled] = [!project.history.canUndo, !project.history.canRedo];
  });
  document.addEventListener("keydown", (event) => {
    const key = event.key?.toLowerCase();
    if (!(event.ctrlKey || event.metaKey) || (key !== "z" && key !== "y")) return;
    // Text has the browser's own undo.
    if (event.target instanceof Element && event.target.matches(":read-write")) return;
    event.preventDefault();
    project.travel(key === "y" || event.shiftKey ? "redo" : "undo");
  });
  showNotices(project);
}

function showNotices(project: Project): void {
  const [notice, keep] = [find("div", "notice"), find("button", "notice-keep")];
  let timer: ReturnType<typeof setTimeout> | undefined;
  const close = () => {
    project.notice.value = undefined;
  };
  project.notice.watch((shown) => {
    [notice.hidden, keep.hidden] = [!shown, !shown?.keep];
    find("span", "notice-text").textContent = shown?.text ?? "";
    clearTimeout(timer);
    if (shown) timer = setTimeout(() => notice.matches(":hover, :focus-within") || close(), STAY);
  });
  keep.addEventListener("click", () => project.notice.value?.keep?.());
  find("button", "notice-undo").addEventListener("click", () => project.travel("undo"));
  find("button", "notice-close").addEventListener("click", close);
}
