import type { ScriptFile } from "../formats/sibling_axes.ts";
import { MEGABYTE } from "../funscript/limits.ts";
import { HttpError } from "../host/http_error.ts";
import { type InputOf, JobWorker, type ResultOf } from "../jobs/job_worker.ts";
import type { SERVER_JOBS } from "./jobs.ts";
import { largeBuffersIn } from "./large_buffers.ts";
import { Semaphore } from "./semaphore.ts";

type Jobs = typeof SERVER_JOBS;

/** Files that stay in the database until their job has its turn. */
export interface StoredFiles {
  sizeBytes: number;
  load(): Promise<ScriptFile[]>;
}

type Order<Input> = {
  [Key in keyof Input]: Key extends "files" ? Input[Key] | StoredFiles : Input[Key];
};

/** Three times the largest public script that we know of. */
export const LARGE_BYTES = 2 * MEGABYTE;

/** What a visitor's browser waits for while it shows a page. */
const PAGE_JOBS: readonly (keyof Jobs)[] = ["summarize", "heatmap", "download"];
const IDLE_MS = 30_000;

/**
 * Runs jobs in two workers: one for what pages need of an ordinary script, and one for the rest,
 * so that a large conversion keeps no page waiting. Large files are parsed one at a time.
 */
export class WorkQueue {
  readonly #quick: WorkerQueue;
  readonly #slow: WorkerQueue;

  constructor(workerUrl: URL, slow = { waiting: 32, limitMs: 60_000 }) {
    this.#quick = new WorkerQueue(workerUrl, 128, 20_000);
    this.#slow = new WorkerQueue(workerUrl, slow.waiting, slow.limitMs);
  }

  /**
   * Refuses with 429 when too many jobs are waiting, and with 422 when this one takes too long.
   * Large files in `input` are empty afterwards.
   */
  run<N extends keyof Jobs>(name: N, input: Order<InputOf<Jobs, N>>): Promise<ResultOf<Jobs, N>> {
    const { files = [] } = input as { files?: ScriptFile[] | StoredFiles };
    const isLarge =
      ("load" in files
        ? files.sizeBytes
        : files.reduce((size, { bytes }) => size + bytes.length, 0)) > LARGE_BYTES;
    const load = async () =>
      ("load" in files ? { ...input, files: await files.load() } : input) as InputOf<Jobs, N>;
    return (PAGE_JOBS.includes(name) && !isLarge ? this.#quick : this.#slow).run(
      name,
      load,
      isLarge,
    );
  }

  close(): void {
    this.#quick.close();
    this.#slow.close();
  }
}

class WorkerQueue {
  readonly #worker: JobWorker<Jobs>;
  readonly #semaphore: Semaphore;
  readonly #limitMs: number;
  #timer?: ReturnType<typeof setTimeout>;

  constructor(workerUrl: URL, maxWaiting: number, limitMs: number) {
    this.#worker = new JobWorker(() => new Worker(workerUrl, { type: "module" }), largeBuffersIn);
    this.#semaphore = new Semaphore(1, maxWaiting);
    this.#limitMs = limitMs;
  }

  async run<N extends keyof Jobs>(
    name: N,
    load: () => Promise<InputOf<Jobs, N>>,
    isLarge: boolean,
  ): Promise<ResultOf<Jobs, N>> {
    const leave = await this.#semaphore.enter();
    const message = `That took over ${this.#limitMs / 1000} s, the limit on this server. ` +
      "Use fewer steps or files, or convert in the browser.";
    this.#cancelAfter(this.#limitMs, new HttpError(422, "too_slow", message));
    try {
      return await this.#worker.run(name, await load());
    } finally {
      // A worker gives its memory back only by ending.
      if (isLarge) this.close();
      else this.#cancelAfter(IDLE_MS);
      leave();
    }
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#worker.cancel();
  }

  #cancelAfter(delayMs: number, reason?: Error): void {
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => this.#worker.cancel(reason), delayMs);
  }
}
