/** A shape that is written in Rust, on a canvas of the page's own. */

import { find } from "../dom.js";
import { onSchemeChange, scheme } from "../scheme.js";
import { draw_meter } from "../wasm/demos.js";
import { animate } from "./clock.js";
import { noise } from "./noise.js";

const RATE = 20;

export function setUpMeter(): void {
  const canvas = find("canvas", "meter");
  const context = canvas.getContext("2d");
  const [levels, peaks] = [new Float32Array(10), new Float32Array(10)];
  const jitter = noise(3);
  let time = 0;

  const step = () => {
    time += 1 / RATE;
    for (const [band, peak] of peaks.entries()) {
      const swell = 9 * Math.sin(time * (1.3 + 0.37 * band) + band);
      const level = 42 - 0.55 * (band - 3) ** 2 + swell + 2 * jitter();
      levels[band] = level;
      peaks[band] = Math.max(level, peak - 0.2);
    }
  };
  const draw = () => {
    const { clientWidth: width, clientHeight: height } = canvas;
    canvas.width = Math.round(width * devicePixelRatio);
    canvas.height = Math.round(height * devicePixelRatio);
    if (context)
      draw_meter(context, levels, peaks, width, height, devicePixelRatio, scheme() === "dark");
  };
  while (time < 2) step();
  new ResizeObserver(draw).observe(canvas);
  onSchemeChange(draw);
  animate(canvas, RATE, step, draw);
}
