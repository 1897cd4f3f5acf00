import { Refusal } from "../http/refusal.ts";
import { JobWorker } from "../../workers/job_worker.ts";
import type { Jobs, Transfers } from "../../workers/serve_jobs.ts";
import { canCollectGarbage, collectGarbageIfGrown } from "./collect_garbage.ts";
import { COST_PER_MS, QUICK_COST } from "./job_cost.ts";
import { Semaphore } from "./semaphore.ts";

/** A worker gives all its memory back only by ending. */
const IDLE_MS = 30_000;

export interface QueueLimits {
  waiting: number;
  limitMs: number;
}

export interface QueuedJob {
  name: string;
  /** Gives the input, once the job has its turn. */
  load(): Promise<object>;
  cost: number;
  /** Drops the job, whether it waits or runs. */
  signal?: AbortSignal;
}

/** One worker, and the jobs that wait for it. */
export class WorkerQueue {
  readonly #worker: JobWorker<Jobs>;
  readonly #semaphore: Semaphore;
  readonly #limitMs: number;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(workerUrl: URL, { waiting, limitMs }: QueueLimits, transfers?: Transfers) {
    this.#worker = new JobWorker(() => new Worker(workerUrl, { type: "module" }), transfers);
    this.#semaphore = new Semaphore(1, waiting);
    this.#limitMs = limitMs;
  }

  async run({ name, load, cost, signal }: QueuedJob): Promise<unknown> {
    // Jobs go in the order in which they would end if each had a worker. So a cheap one overtakes
    // a costly one, but not for ever.
    const rank = performance.now() + cost / COST_PER_MS;
    const leave = await this.#semaphore.enter({ rank, signal });
    const drop = (): void => this.#worker.cancel(signal?.reason);
    clearTimeout(this.#timer);
    try {
      // The files of earlier jobs, and their results, are garbage on this thread.
      collectGarbageIfGrown();
      const input = await load();
      signal?.throwIfAborted();
      signal?.addEventListener("abort", drop);
      this.#cancelAfter(this.#limitMs, this.#tooSlow());
      return await this.#worker.run(name, input as never);
    } finally {
      signal?.removeEventListener("abort", drop);
      if (cost >= QUICK_COST && !canCollectGarbage()) this.close();
      else this.#cancelAfter(IDLE_MS);
      leave();
    }
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#worker.cancel();
  }

  #tooSlow(): Refusal {
    const message = `That took over ${this.#limitMs / 1000} s, the limit on this server. ` +
      "Use fewer steps or files, or convert in the browser.";
    return new Refusal(422, "too_slow", message);
  }

  #cancelAfter(delayMs: number, reason?: Error): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#worker.cancel(reason), delayMs);
  }
}
