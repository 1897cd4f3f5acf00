import { type InputOf, JobWorker, type ResultOf } from "../../workers/job_worker.ts";
import { SURVEY_WORKER } from "../worker_addresses.ts";
import { SURVEY_JOBS } from "./survey_jobs.ts";

type Jobs = typeof SURVEY_JOBS;

/** Runs one kind of survey in a worker. Only the newest request is answered. */
export class Surveyor<N extends keyof Jobs> {
  readonly #name: N;
  readonly #worker = new JobWorker<Jobs>(() => new Worker(SURVEY_WORKER, { type: "module" }));

  constructor(name: N) {
    this.#name = name;
  }

  run(input: InputOf<Jobs, N>, take: (result: ResultOf<Jobs, N>) => void): void {
    this.#worker.run(this.#name, input).then(take, ({ name }) => {
      // Without a worker, as when the server has gone, the page does the work itself.
      if (name !== "AbortError") take(SURVEY_JOBS[this.#name](input as never) as ResultOf<Jobs, N>);
    });
  }

  close(): void {
    this.#worker.cancel();
  }
}
