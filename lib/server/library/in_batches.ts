import { collectGarbageIfGrown } from "../work/collect_garbage.ts";

/** Few enough rows that storing them keeps a page waiting for only some milliseconds. */
const BATCH_SIZE = 250;

/** Hands `items` to `work` a few at a time, and lets requests have a turn in between. */
export async function inBatches<T>(
  items: readonly T[],
  work: (batch: T[]) => Promise<unknown>,
): Promise<void> {
  for (let start = 0; start < items.length; start += BATCH_SIZE) {
    await work(items.slice(start, start + BATCH_SIZE));
    await letRequestsIn();
  }
}

/** SQLite answers without waiting, so requests get no turn during a scan unless one is given. */
export function letRequestsIn(): Promise<void> {
  // At the limit of files, each step of a scan leaves a hundred megabytes behind.
  collectGarbageIfGrown();
  return new Promise((resume) => setTimeout(resume));
}
