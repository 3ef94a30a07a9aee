import type { Answer, Jobs, Order } from "./jobs.js";

/** A worker that starts with its first job. Each part of the page has its own, so none waits. */
export class Background {
  #worker: Worker | undefined;
  #waiting = new Map<number, (answer: Answer) => void>();
  #orders = 0;

  run<Job extends keyof Jobs>(
    job: Job,
    ...inputs: Parameters<Jobs[Job]>
  ): Promise<Awaited<ReturnType<Jobs[Job]>>> {
    const order: Order = { id: this.#orders++, job, inputs };
    this.#worker ??= this.#start();
    this.#worker.postMessage(order);
    return new Promise((resolve, reject) => {
      this.#waiting.set(order.id, (answer) => {
        if ("error" in answer) reject(new Error(answer.error));
        else resolve(answer.result as Awaited<ReturnType<Jobs[Job]>>);
      });
    });
  }

  /** Ends the jobs that are under way. Their promises never settle. */
  abandon(): void {
    if (this.#waiting.size === 0) return;
    this.#worker?.terminate();
    this.#worker = undefined;
    this.#waiting.clear();
  }

  #start(): Worker {
    const worker = new Worker(new URL("worker.js", document.baseURI), { type: "module" });
    worker.addEventListener("message", ({ data }: MessageEvent<Answer>) => {
      this.#waiting.get(data.id)?.(data);
      this.#waiting.delete(data.id);
    });
    worker.addEventListener("error", (event) => {
      const error = event.message || "the page could not load its worker";
      for (const [id, settle] of this.#waiting) settle({ id, error });
      this.abandon();
    });
    return worker;
  }
}
