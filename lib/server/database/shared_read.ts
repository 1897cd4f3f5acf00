/**
 * Lets the callers of `read` share it: those who come while it runs all get the result of the next
 * run. None gets a result that was begun before its call, so none misses an earlier write.
 *
 * ```ts
 * import assert from "node:assert/strict";
 * let runs = 0;
 * const read = sharedRead(() => Promise.resolve(++runs));
 * assert.deepEqual(await Promise.all([read(), read(), read()]), [1, 2, 2]);
 * ```
 */
export function sharedRead<T>(read: () => Promise<T>): () => Promise<T> {
  let running: Promise<T> | undefined;
  let next: Promise<T> | undefined;

  function start(): Promise<T> {
    next = undefined;
    running = read().finally(() => running = undefined);
    return running;
  }
  return () => {
    if (next) return next;
    if (!running) return start();
    next = running.then(start, start);
    return next;
  };
}
