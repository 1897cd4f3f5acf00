import { InputError, type InputErrorCode } from "../script/model/input_error.ts";
import type { Report } from "../script/convert/batch.ts";

/** Functions by name. What they take and give has to survive `postMessage`. */
export type Jobs = Record<string, (input: never, report: Report) => unknown>;

export type JobMessage =
  | { progress: [share: number, name: string] }
  | { result: unknown }
  | { failure: { message: string; code?: InputErrorCode } };

/** Picks the buffers that a message takes along instead of copying them. */
export type Transfers = (message: unknown) => ArrayBuffer[];

/** Runs in a worker: does each job that a `JobWorker` asks for. */
export function serveJobs(jobs: Jobs, transfers?: Transfers): void {
  const send = (message: JobMessage): void =>
    postMessage(message, { transfer: transfers?.(message) });
  addEventListener("message", async ({ data: { name, input } }: MessageEvent) => {
    try {
      send({ result: await jobs[name](input as never, (...progress) => send({ progress })) });
    } catch (error) {
      const failure = error instanceof InputError
        ? { message: error.message, code: error.code }
        : { message: String((error as Error).stack ?? error) };
      send({ failure });
    }
  });
}
