/** A worker's entry: it answers each order with its job's result. */

import { messageOf } from "./dom.js";
import { type Answer, type Order, jobs } from "./jobs.js";

addEventListener("message", async ({ data: { id, job, inputs } }: MessageEvent<Order>) => {
  let answer: Answer;
  try {
    answer = { id, result: await Reflect.apply(jobs[job], undefined, inputs) };
  } catch (cause) {
    // WebAssembly that has stopped midway cannot be trusted with another job.
    const isFatal = cause instanceof WebAssembly.RuntimeError || cause instanceof RangeError;
    const error = isFatal
      ? "this could not be finished, most likely for want of memory; try fewer rows or a smaller picture"
      : cause instanceof DOMException
        ? "the file has changed or gone since it was opened; open it again"
        : messageOf(cause);
    answer = { id, error, isFatal };
  }
  postMessage(answer);
});
