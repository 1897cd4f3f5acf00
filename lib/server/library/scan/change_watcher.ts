import { JobWorker } from "../../../workers/job_worker.ts";
import type { LIBRARY_JOBS } from "../worker/jobs.ts";

/** Copying one file is thousands of changes. */
const QUIET_MS = 1500;
/** A long download must not hide every other change until it ends. */
const LONGEST_WAIT_MS = 30_000;

/** Calls back soon after files have changed. Starting to watch walks the tree, hence the worker. */
export class ChangeWatcher {
  readonly #worker: JobWorker<typeof LIBRARY_JOBS>;
  readonly #onChange: () => void;
  #offline?: string;
  #timer?: ReturnType<typeof setTimeout>;
  #firstChangeAt?: number;

  constructor(workerUrl: URL, onChange: () => void) {
    this.#worker = new JobWorker(() => new Worker(workerUrl, { type: "module" }));
    this.#onChange = onChange;
  }

  /** A watch does not outlive its drive, so it starts again whenever other roots are `offline`. */
  watch(roots: string[], offline: readonly string[] = []): void {
    if (offline.join("\0") === this.#offline) return;
    this.#offline = offline.join("\0");
    // It fails only by being replaced or closed.
    this.#worker.run("watch", roots, () => this.noteChange()).catch(() => {});
  }

  noteChange(): void {
    this.#firstChangeAt ??= performance.now();
    const leftMs = this.#firstChangeAt + LONGEST_WAIT_MS - performance.now();
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => {
      this.#firstChangeAt = undefined;
      this.#onChange();
    }, Math.min(QUIET_MS, leftMs));
  }

  close(): void {
    clearTimeout(this.#timer);
    this.#worker.cancel();
  }
}
