// Sends each id back after its delay. See worker_timers.ts.
globalThis.onmessage = ({ data: [id, delayMs] }: MessageEvent<[number, number]>) => {
  setTimeout(() => postMessage(id), delayMs);
};
