import type { Timers } from "../timers/timers.ts";

/** `promise`, unless that takes longer than `limitMs`: then `late()` is thrown. */
export function withinTime<T>(
  timers: Timers,
  limitMs: number,
  promise: Promise<T>,
  late: () => Error,
): Promise<T> {
  return new Promise((resolve, reject) => {
    const cancel = timers.after(limitMs, () => reject(late()));
    promise.then(resolve, reject).finally(cancel);
  });
}
