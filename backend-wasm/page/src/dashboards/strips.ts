/** Strip charts, fed through `push`. */

import { type Strip, type StripOptions, strip } from "plotlet";
import { find } from "../dom.js";
import { onSchemeChange, scheme } from "../scheme.js";
import { animate } from "./clock.js";
import { noise } from "./noise.js";

const RATE = 60;
const SECONDS = 8;
const jitter = noise(1);

function walking(time: number): number[] {
  const stride = 2 * Math.PI * 0.9 * time;
  const effort = 0.75 + 0.25 * Math.sin(time / 2);
  return [
    0.3 * effort * Math.sin(stride) + 0.03 * jitter(),
    -0.6 + 0.15 * effort * Math.sin(stride / 2 + 1) + 0.03 * jitter(),
    1 + effort * (0.3 * Math.sin(2 * stride) + 0.1 * Math.sin(4 * stride)) + 0.03 * jitter(),
  ];
}

function heartbeat(time: number): number[] {
  const phase = (1.1 * time + 0.05 * Math.sin(time)) % 1;
  const wave = (at: number, width: number) => Math.exp(-(((phase - at) / width) ** 2));
  const beat = 1.1 * wave(0.4, 0.025) - 0.25 * wave(0.45, 0.025);
  return [0.12 * wave(0.2, 0.05) + beat + 0.28 * wave(0.7, 0.07) + 0.012 * jitter()];
}

export async function setUpStrips(): Promise<void> {
  const traces = ["Forward", "Sideways", "Up"];
  await Promise.all([
    run("motion", { title: "Accelerometer", unit: "g", traces }, walking),
    run("pulse", { title: "Heartbeat", unit: "mV", range: [-0.5, 1.5] }, heartbeat),
  ]);
}

async function run(
  id: string,
  options: StripOptions,
  signal: (time: number) => number[],
): Promise<void> {
  const place = find("div", id);
  let figure: Strip | undefined;
  let count = 0;
  const step = () => {
    const time = count++ / RATE;
    figure?.push(signal(time), 1000 * time);
  };
  const start = async () => {
    const fresh = await strip(place, {
      ...options,
      seconds: SECONDS,
      realTime: false,
      theme: scheme(),
    });
    figure?.destroy();
    figure = fresh;
    // It starts full, so that it has something to show while paused too.
    for (let sample = 0; sample < RATE * SECONDS; sample++) step();
  };
  await start();
  onSchemeChange(start);
  animate(place, RATE, step);
}
