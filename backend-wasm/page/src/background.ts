import type { Activity, Answer, Jobs, Order } from "./jobs.js";
import { Signal } from "./signal.js";

/** Why a job that was cancelled has no result. */
export class Cancelled extends Error {}

type Settle = { resolve(result: never): void; reject(cause: Error): void };

/** A worker that starts with its first job. Each part of the page has its own, so none waits. */
export class Background {
  /** What it is doing, while it has a job. */
  readonly activity = new Signal<Activity | undefined>(undefined);
  #worker: Worker | undefined;
  #waiting = new Map<number, Settle>();
  #orders = 0;

  run<Job extends keyof Jobs>(
    job: Job,
    ...inputs: Parameters<Jobs[Job]>
  ): Promise<Awaited<ReturnType<Jobs[Job]>>> {
    const order: Order = { id: this.#orders++, job, inputs };
    this.#worker ??= this.#start();
    this.#worker.postMessage(order);
    this.activity.value ??= { stage: "preparing", share: null };
    return new Promise((resolve, reject) => this.#waiting.set(order.id, { resolve, reject }));
  }

  /** Ends the jobs that are under way. */
  cancel(): void {
    if (this.#waiting.size > 0) this.#stop(new Cancelled("it was cancelled"));
  }

  #stop(cause: Error): void {
    this.#worker?.terminate();
    this.#worker = undefined;
    for (const { reject } of this.#waiting.values()) reject(cause);
    this.#waiting.clear();
    this.activity.value = undefined;
  }

  #start(): Worker {
    const worker = new Worker(new URL("worker.js", document.baseURI), { type: "module" });
    worker.addEventListener("message", ({ data }: MessageEvent<Answer>) => {
      if (worker === this.#worker) this.#hear(data);
    });
    worker.addEventListener("error", (event) => {
      const cause = new Error(event.message || "the page could not load its worker");
      if (worker === this.#worker) this.#stop(cause);
    });
    return worker;
  }

  #hear(answer: Answer): void {
    if ("stage" in answer) {
      if (this.#waiting.size > 0) this.activity.value = answer;
    } else if ("error" in answer && answer.isFatal) {
      this.#stop(new Error(answer.error));
    } else {
      const settle = this.#waiting.get(answer.id);
      this.#waiting.delete(answer.id);
      if (this.#waiting.size === 0) this.activity.value = undefined;
      if ("error" in answer) settle?.reject(new Error(answer.error));
      else settle?.resolve(answer.result as never);
    }
  }
}
