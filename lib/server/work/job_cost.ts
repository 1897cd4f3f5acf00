// A job's cost is counted in actions handled: one step on 1,000 actions costs 1,000.

/** Reading an action and writing the result take about as long as this many steps. */
const READ_AND_WRITE = 4;
/** A file's bytes take time too, since it may hold much besides actions. */
const BYTES_PER_UNIT = 8;
/** What an action takes in a funscript without white space. */
const BYTES_PER_ACTION = 25;

/** Roughly what a worker gets through in a millisecond. */
export const COST_PER_MS = 5000;
/** The most that a job may cost in the worker that pages wait for. */
export const QUICK_COST = 600_000;
/** What a job gives in place of a result when it has passed its `maxCost`. */
export const TOO_COSTLY = "too costly";

/** What is known of a job before it runs. */
export interface JobSize {
  sizeBytes: number;
  /** Not known for a file that has not been read. */
  actions?: number;
  steps: number;
}

/** The cost of a job whose steps keep the number of actions. */
export function estimateCost(size: JobSize): number {
  const { sizeBytes, steps, actions = sizeBytes / BYTES_PER_ACTION } = size;
  return sizeBytes / BYTES_PER_UNIT + actions * (READ_AND_WRITE + steps);
}

/** The least that a job will cost, when it has `handled` actions and its script has `actions`. */
export function costSoFar(handled: number, actions: number): number {
  return handled + actions * READ_AND_WRITE;
}
