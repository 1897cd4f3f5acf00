import type { ScriptFile } from "../../script/files/sibling_axes.ts";
import { Refusal } from "../http/refusal.ts";
import type { InputOf, ResultOf } from "../../workers/job_worker.ts";
import { estimateCost, QUICK_COST, TOO_COSTLY } from "./job_cost.ts";
import type { SERVER_JOBS } from "./jobs.ts";
import { largeBuffersIn } from "./large_buffers.ts";
import { type QueuedJob, type QueueLimits, WorkerQueue } from "./worker_queue.ts";

type Jobs = typeof SERVER_JOBS;

/** Files that stay in the database until their job has its turn. */
export interface StoredFiles {
  sizeBytes: number;
  /** About how many they have, over all axes. */
  actions: number;
  load(): Promise<ScriptFile[]>;
}

type Order<Input> = {
  [Key in keyof Input]: Key extends "files" ? Input[Key] | StoredFiles : Input[Key];
};

/** What the queue needs to know of any job's input. */
interface AnyOrder {
  files?: ScriptFile[] | StoredFiles;
  steps?: readonly string[];
}

/** The work queue as one request sees it. Its jobs are dropped when its client goes. */
export interface RequestWork {
  run<N extends keyof Jobs>(name: N, input: Order<InputOf<Jobs, N>>): Promise<ResultOf<Jobs, N>>;
}

/** What a visitor's browser waits for while it shows a page. */
const PAGE_JOBS: readonly string[] = ["summarize", "heatmap", "download"] satisfies (keyof Jobs)[];

/**
 * Runs jobs in two workers: one for what pages need, as long as it costs little, and one for the
 * rest. So a costly job keeps no page waiting, and only one at a time takes much memory.
 */
export class WorkQueue {
  readonly #quick: WorkerQueue;
  readonly #slow: WorkerQueue;

  constructor(workerUrl: URL, slow: QueueLimits = { waiting: 32, limitMs: 60_000 }) {
    // The quick worker gets copies, since a job may need its files again in the slow one.
    this.#quick = new WorkerQueue(workerUrl, { waiting: 128, limitMs: 20_000 });
    this.#slow = new WorkerQueue(workerUrl, slow, largeBuffersIn);
  }

  /**
   * Refuses with 429 when too many jobs are waiting, with 422 when this one takes too long, and
   * with 499 once `signal` says that its client has gone. Large files in `input` may be empty
   * afterwards.
   */
  async run<N extends keyof Jobs>(
    name: N,
    input: Order<InputOf<Jobs, N>>,
    signal?: AbortSignal,
  ): Promise<ResultOf<Jobs, N>> {
    const order = input as AnyOrder;
    const job = { name, signal, cost: costOf(order), load: () => withFiles(order) };
    try {
      return await this.#dispatch(job) as ResultOf<Jobs, N>;
    } catch (error) {
      if (!signal?.aborted || error !== signal.reason) throw error;
      throw new Refusal(499, "client_gone", "The connection closed before the answer was ready.");
    }
  }

  forRequest(request: Request): RequestWork {
    return { run: (name, input) => this.run(name, input, request.signal) };
  }

  close(): void {
    this.#quick.close();
    this.#slow.close();
  }

  async #dispatch(job: QueuedJob): Promise<unknown> {
    if (!PAGE_JOBS.includes(job.name) || job.cost > QUICK_COST) return await this.#slow.run(job);
    const load = async (): Promise<object> => ({ ...await job.load(), maxCost: QUICK_COST });
    const result = await this.#quick.run({ ...job, load });
    // A step can make 500,000 actions out of two, which no estimate sees coming.
    return result === TOO_COSTLY ? await this.#slow.run({ ...job, cost: QUICK_COST }) : result;
  }
}

function costOf({ files = [], steps = [] }: AnyOrder): number {
  const size = "load" in files
    ? files
    : { sizeBytes: files.reduce((sum, { bytes }) => sum + bytes.length, 0) };
  return estimateCost({ ...size, steps: steps.length });
}

async function withFiles(order: AnyOrder): Promise<AnyOrder> {
  const { files } = order;
  return files && "load" in files ? { ...order, files: await files.load() } : order;
}
