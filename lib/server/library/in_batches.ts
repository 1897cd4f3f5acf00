/** Few enough rows that storing them keeps a page waiting for only some milliseconds. */
const BATCH_SIZE = 250;

/** Hands `items` to `work` a few at a time, and lets requests have a turn in between. */
export async function inBatches<T>(
  items: readonly T[],
  work: (batch: T[]) => Promise<unknown>,
): Promise<void> {
  for (let start = 0; start < items.length; start += BATCH_SIZE) {
    await work(items.slice(start, start + BATCH_SIZE));
    // SQLite answers without waiting, so other requests get no turn unless one is given.
    await new Promise((resume) => setTimeout(resume));
  }
}
