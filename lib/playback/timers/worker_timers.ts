import { systemTimers, type Timers } from "./timers.ts";

/**
 * Timers that keep time in a hidden tab. There a page's own timers are slowed to one a second or
 * one a minute, but a worker's are not. The worker at `address` starts with
 * the first timer.
 */
export function workerTimers(address: URL | string): Timers {
  const pending = new Map<number, () => void>();
  let worker: Worker | undefined;
  let lastId = 0;

  function startWorker(): Worker {
    const started = new Worker(address, { type: "module" });
    started.onmessage = ({ data: id }: MessageEvent<number>) => fire(id);
    return started;
  }

  function fire(id: number): void {
    const run = pending.get(id);
    pending.delete(id);
    run?.();
  }

  return {
    ...systemTimers,
    after(delayMs, run) {
      const id = ++lastId;
      // Whichever comes first: the page's timer covers a worker that is slow to start, or fails to.
      const cancelOwn = systemTimers.after(delayMs, () => fire(id));
      pending.set(id, run);
      (worker ??= startWorker()).postMessage([id, delayMs]);
      return () => {
        cancelOwn();
        pending.delete(id);
      };
    },
  };
}
