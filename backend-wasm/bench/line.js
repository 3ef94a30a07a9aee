// `line-1m` in the page: each library, with its defaults, replaces a million points and redraws.

import { chart } from "/plotlet/index.js";
import uPlot from "/uplot/uPlot.esm.js";

const POINTS = 1_000_000;
const [WARM_UP, ROUNDS] = [5, 21];

/** A slow sine with 20% noise. Each round has arrays of its own, so nothing can be remembered. */
function signal(round) {
  let state = round + 1;
  const random = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return state / 2 ** 32;
  };
  const [x, y] = [new Float64Array(POINTS), new Float64Array(POINTS)];
  for (let i = 0; i < POINTS; i++) {
    x[i] = i;
    y[i] = Math.sin((i / POINTS) * 6 * Math.PI + round) + 0.2 * (2 * random() - 1);
  }
  return { x, y };
}

/** Each gives its canvas, and a function after which the new line has been drawn on it. */
const LIBRARIES = {
  async plotlet(element, data) {
    const line = await chart(element, { chart: "line", columns: { x: "x", y: "y" } }, data);
    return { canvas: line.canvas, replace: (data) => line.setData(data) };
  },
  async uplot(element, { x, y }) {
    const series = [{}, { stroke: "#0072b2" }];
    const options = { width: 1280, height: 720, scales: { x: { time: false } }, series };
    const line = new uPlot(options, [x, y], element);
    // It draws in a microtask, which runs before the one that awaits this.
    return { canvas: line.ctx.canvas, replace: async ({ x, y }) => line.setData([x, y]) };
  },
};

const pixels = (canvas) => canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
const isSame = (a, b) => a.data.every((byte, index) => byte === b.data[index]);
const pause = (ms) => new Promise((resolve) => setTimeout(resolve, ms));

/** The median time of each library. */
window.measure = async () => {
  const runs = [];
  for (const [library, make] of Object.entries(LIBRARIES)) {
    runs.push({ library, times: [], ...(await make(document.getElementById(library), signal(0))) });
  }
  for (let round = 1; round <= WARM_UP + ROUNDS; round++) {
    const data = signal(round);
    for (const run of round % 2 ? runs : runs.toReversed()) {
      await pause(30);
      const start = performance.now();
      await run.replace(data);
      run.canvas.getContext("2d").getImageData(0, 0, 1, 1);
      if (round > WARM_UP) run.times.push(performance.now() - start);
      if (round >= WARM_UP + ROUNDS - 1) [run.before, run.last] = [run.last, pixels(run.canvas)];
    }
  }
  await pause(1000);
  return runs.map(({ library, times, canvas, before, last }) => {
    if (isSame(before, last) || !isSame(last, pixels(canvas))) {
      throw new Error(`${library} had not drawn the new line when the clock stopped`);
    }
    const ms = times.sort((a, b) => a - b)[ROUNDS >> 1];
    return { library, scene: "line-1m", ms: Number(ms.toFixed(1)) };
  });
};
