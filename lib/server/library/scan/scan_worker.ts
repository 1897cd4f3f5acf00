import { type InputOf, JobWorker, type ResultOf } from "../../../workers/job_worker.ts";
import type { Problem } from "../model.ts";
import type { LIBRARY_JOBS } from "../worker/jobs.ts";

type Jobs = typeof LIBRARY_JOBS;
type Reader = "readVideos" | "readSources";

/** Long enough for a sleeping disk to spin up. */
const SILENCE_MS = 45_000;

/** The worker has stopped reporting, as it does when a network drive hangs. */
export class NoAnswer extends Error {
  override readonly name = "NoAnswer";
}

/** The worker that a scan runs in. No job of it can hang for ever. */
export class ScanWorker {
  readonly #worker: JobWorker<Jobs>;
  readonly #closed = new AbortController();
  readonly #silenceMs: number;

  constructor(url: URL, silenceMs: number = SILENCE_MS) {
    this.#worker = new JobWorker(() => new Worker(url, { type: "module" }));
    this.#silenceMs = silenceMs;
  }

  async run<N extends keyof Jobs>(
    name: N,
    input: InputOf<Jobs, N>,
    onReport?: (count: number) => void,
  ): Promise<ResultOf<Jobs, N>> {
    this.#closed.signal.throwIfAborted();
    const giveUp = (): void =>
      this.#worker.cancel(new NoAnswer(`The disk did not answer for ${this.#silenceMs / 1000} s.`));
    let timer = setTimeout(giveUp, this.#silenceMs);
    try {
      return await this.#worker.run(name, input, (count) => {
        clearTimeout(timer);
        timer = setTimeout(giveUp, this.#silenceMs);
        onReport?.(count);
      });
    } finally {
      clearTimeout(timer);
    }
  }

  /** Reads each of `locations`. One that hangs gets what `failed` makes, and stops no other. */
  async read<N extends Reader>(
    name: N,
    locations: string[],
    failed: (problem: Problem) => ResultOf<Jobs, N>[number],
  ): Promise<ResultOf<Jobs, N>[number][]> {
    if (!locations.length) return [];
    let current = 0;
    try {
      return await this.run(name, locations as InputOf<Jobs, N>, (place) => current = place);
    } catch (error) {
      if (!(error instanceof NoAnswer)) throw error;
      return [
        ...await this.read(name, locations.slice(0, current), failed),
        failed({ message: error.message, mayPass: true }),
        ...await this.read(name, locations.slice(current + 1), failed),
      ];
    }
  }

  /** Gives its memory back. The next job starts another. */
  rest(): void {
    this.#worker.cancel();
  }

  close(): void {
    this.#closed.abort();
    this.#worker.cancel();
  }
}
