/** One clock for all that moves. It runs only for what is on screen, and only while playing. */

import { watchVisibility } from "../dom.js";
import { Signal } from "../signal.js";

/** A longer wait, as in a hidden tab, is not made up for. */
const LONGEST_FRAME = 100;
const stillness = matchMedia("(prefers-reduced-motion: reduce)");
const isPlaying = new Signal(!stillness.matches);

/** Each part that moves has one in its heading, where it covers nothing. */
export function setUpPauseButtons(): void {
  for (const button of document.querySelectorAll(".pause")) {
    button.addEventListener("click", () => {
      isPlaying.value = !isPlaying.value;
    });
    isPlaying.watch((plays) => {
      button.textContent = plays ? "Pause" : "Play";
    });
  }
  stillness.addEventListener("change", () => {
    isPlaying.value = !stillness.matches;
  });
}

/** Calls `step` `rate` times a second, and `draw` once in each frame that had a step. */
export function animate(element: Element, rate: number, step: () => void, draw?: () => void): void {
  let isVisible = false;
  let request = 0;
  let before: number | undefined;
  let owed = 0;

  const frame = (now: number) => {
    owed += (Math.min(now - (before ?? now), LONGEST_FRAME) * rate) / 1000;
    before = now;
    if (owed >= 1) {
      for (; owed >= 1; owed--) step();
      draw?.();
    }
    request = requestAnimationFrame(frame);
  };
  const restart = () => {
    cancelAnimationFrame(request);
    before = undefined;
    if (isVisible && isPlaying.value) request = requestAnimationFrame(frame);
  };
  isPlaying.watch(restart);
  watchVisibility(element, 0, (isOnScreen) => {
    isVisible = isOnScreen;
    restart();
  });
}
