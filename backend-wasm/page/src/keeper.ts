/** Keeps the work in this browser, and says how that goes. */

import type { Catalog } from "plotlet";
import { find, messageOf } from "./dom.js";
import { FileStore } from "./file-store.js";
import { fromKept, toKept } from "./kept.js";
import { showError } from "./messages.js";
import type { Project } from "./project.js";
import type { Work } from "./work.js";

const KEY = "plotlet.work";
/** A tab gets its own work back, and a new tab the latest. Both write at once, unlike IndexedDB. */
const STORAGES = ["sessionStorage", "localStorage"] as const;
const files = new FileStore();

function say(status: string, trouble?: string): void {
  find("span", "kept").textContent = status;
  showError(find("p", "kept-error"), trouble);
}

function why(cause: unknown): string {
  const isFull = cause instanceof DOMException && cause.name === "QuotaExceededError";
  return isFull ? "this browser’s storage is full" : "this browser’s storage is not available";
}

/** The work of the last visit, if there is any to be had. */
export async function recall(catalog: Catalog): Promise<Work | undefined> {
  let json: string | null;
  try {
    json = sessionStorage.getItem(KEY) ?? localStorage.getItem(KEY);
  } catch (cause) {
    say("", `your work will not be kept, since ${why(cause)}. Save a description in step 4`);
    return undefined;
  }
  if (json === null) return undefined;
  find("button", "clear").hidden = false;
  try {
    const { work, lost } = await fromKept(json, catalog, (key, name) => files.get(key, name));
    const names = lost.map((name) => `\`${name}\``).join(" and ");
    const trouble = `your settings are back, but ${names} could not be kept; open it again`;
    say("Your work is back, as this browser kept it.", lost.length > 0 ? trouble : undefined);
    return work;
  } catch (cause) {
    say("", `your earlier work cannot be opened, since ${messageOf(cause)}`);
    return undefined;
  }
}

export function setUpKeeper(project: Project): void {
  const clear = find("button", "clear");
  let [turns, steps] = [0, project.steps];
  let isClearing = false;

  const keep = async (work: Work | undefined) => {
    const turn = ++turns;
    const needed: File[] = [];
    const json = work && toKept(work, (file) => files.keyOf(needed[needed.push(file) - 1]));
    let trouble: string | undefined;
    for (const storage of STORAGES) {
      try {
        if (json) window[storage].setItem(KEY, json);
        else window[storage].removeItem(KEY);
      } catch (cause) {
        trouble = `your latest work is not kept, since ${why(cause)}. Save a description in step 4`;
      }
    }
    clear.hidden = !work;
    if (work && !trouble && needed.length > 0) find("span", "kept").ariaBusy = "true";
    try {
      await files.keepOnly(needed, !work);
    } catch (cause) {
      trouble ??= `your settings are kept, but not your file, since ${why(cause)}`;
    }
    if (turn !== turns) return;
    find("span", "kept").ariaBusy = "false";
    say(work && !trouble ? "Your work is kept in this browser." : "", work && trouble);
  };

  let isKeeping = false;
  project.work.watch((work) => {
    // Until the person does something, what is stored stays as it is.
    if (project.steps !== steps) [steps, isKeeping] = [project.steps, !isClearing];
    if (isKeeping) keep(work);
  });
  clear.addEventListener("click", () => {
    isClearing = true;
    project.clear();
    isClearing = false;
    keep(undefined);
  });
}
