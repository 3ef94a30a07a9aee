/** A line that shows what a worker is doing, with a button to stop it. */

import type { Background } from "./background.js";
import { capitalized, make } from "./dom.js";

/** Work that is over sooner than this is not worth a flicker, in milliseconds. */
const PATIENCE = 300;

export function addProgress(place: HTMLElement, worker: Background, isWanted = () => true): void {
  const [words, bar] = [make("span"), make("progress", { ariaLabel: "Progress" })];
  const cancel = make("button", { type: "button", className: "button quiet" }, "Cancel");
  cancel.addEventListener("click", () => worker.cancel());
  place.append(words, bar, cancel);
  place.hidden = true;
  let start = 0;
  let timer: ReturnType<typeof setInterval> | undefined;

  const show = () => {
    const activity = worker.activity.value;
    const elapsed = performance.now() - start;
    place.hidden = !activity || !isWanted() || elapsed < PATIENCE;
    if (!activity) {
      clearInterval(timer);
      timer = undefined;
      return;
    }
    const seconds = elapsed < 2000 ? "" : ` ${Math.floor(elapsed / 1000)} s`;
    words.textContent = `${capitalized(activity.stage)}…${seconds}`;
    if (activity.share === null) bar.removeAttribute("value");
    else bar.value = activity.share;
  };
  // By the clock, so that one job after another counts as one piece of work.
  worker.activity.watch((activity) => {
    if (activity && !timer) [start, timer] = [performance.now(), setInterval(show, 100)];
  });
}
