/** A worker's entry: it answers each order with its job's result. */

import { messageOf } from "./dom.js";
import { type Answer, type Order, jobs } from "./jobs.js";

addEventListener("message", async ({ data: { id, job, inputs } }: MessageEvent<Order>) => {
  let answer: Answer;
  try {
    answer = { id, result: await Reflect.apply(jobs[job], undefined, inputs) };
  } catch (cause) {
    answer = { id, error: messageOf(cause) };
  }
  postMessage(answer);
});
