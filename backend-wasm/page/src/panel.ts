/** A device's display on the page. */

import { make } from "./dom.js";

/**
 * Adds a canvas in a bezel to `place`. Each of its pixels covers a whole number of the screen's,
 * so that none is wider than its neighbours, unless that leaves it much smaller than `zoom` CSS pixels.
 */
export function addPanel(
  place: HTMLElement,
  [width, height]: readonly [number, number],
  zoom: number,
  label: string,
): HTMLCanvasElement {
  const canvas = make("canvas", { width, height, role: "img", ariaLabel: label });
  const bezel = make("div", { className: "bezel" }, canvas);
  const stand = make("div", { className: "stand" }, bezel);
  place.prepend(stand);
  const fit = () => {
    const room = stand.clientWidth - (bezel.offsetWidth - canvas.offsetWidth);
    const [most, whole] = [
      room / width,
      (round: (value: number) => number) => round(zoom * devicePixelRatio) / devicePixelRatio,
    ];
    const even = [whole(Math.ceil), whole(Math.floor)].find((scale) => scale <= most);
    const scale = even && even >= 0.8 * zoom ? even : Math.min(most, zoom);
    canvas.style.width = `${width * scale}px`;
  };
  // A frame later, since the stand's own height follows.
  new ResizeObserver(() => requestAnimationFrame(fit)).observe(stand);
  return canvas;
}
