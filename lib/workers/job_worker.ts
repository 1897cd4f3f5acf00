import { InputError } from "../script/model/input_error.ts";
import type { Report } from "../script/convert/batch.ts";
import type { JobMessage, Jobs, Transfers } from "./serve_jobs.ts";

export type InputOf<J extends Jobs, N extends keyof J> = Parameters<J[N]>[0];
export type ResultOf<J extends Jobs, N extends keyof J> = Awaited<ReturnType<J[N]>>;

/** The other end of `serveJobs`. It runs one job at a time, and starts its worker on demand. */
export class JobWorker<J extends Jobs> {
  readonly #start: () => Worker;
  readonly #transfers?: Transfers;
  #worker?: Worker;
  #fail?: (reason: unknown) => void;

  constructor(start: () => Worker, transfers?: Transfers) {
    this.#start = start;
    this.#transfers = transfers;
  }

  /** Throws what the job throws. A job that is still running is cancelled. */
  run<N extends keyof J>(name: N, input: InputOf<J, N>, report?: Report): Promise<ResultOf<J, N>> {
    if (this.#fail) this.cancel();
    const worker = this.#worker ??= this.#start();
    return new Promise((resolve, reject) => {
      this.#fail = reject;
      worker.onerror = (event) => {
        event.preventDefault();
        this.cancel(
          new Error(`The background work failed: ${event.message || "it did not load"}.`),
        );
      };
      worker.onmessage = ({ data }: MessageEvent<JobMessage>) => {
        if (worker !== this.#worker) return;
        if ("progress" in data) return report?.(...data.progress);
        this.#fail = undefined;
        if ("result" in data) return resolve(data.result as ResultOf<J, N>);
        const { code, message } = data.failure;
        reject(code ? new InputError(code, message) : new Error(message));
      };
      worker.postMessage({ name, input }, { transfer: this.#transfers?.(input) });
    });
  }

  /** Ends the worker at once, which frees its memory. A running job fails with `reason`. */
  cancel(reason: unknown = new DOMException("Cancelled.", "AbortError")): void {
    this.#worker?.terminate();
    this.#fail?.(reason);
    this.#worker = this.#fail = undefined;
  }
}
