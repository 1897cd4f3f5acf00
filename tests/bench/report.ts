export type Row = [work: string, measured: string, target?: string, met?: boolean];

export function ms(value: number): string {
  return `${value.toFixed(value < 1 ? 2 : value < 100 ? 1 : 0)} ms`;
}

/** A row for a time that has an upper limit. */
export function within(work: string, valueMs: number, limitMs: number, more = ""): Row {
  return [work, ms(valueMs) + more, `≤ ${limitMs} ms`, valueMs <= limitMs];
}

/** The median time of `runs` calls, after one that warms the compiler up. */
export function medianMs(work: () => unknown, runs = 9): number {
  work();
  const times = Array.from({ length: runs }, () => {
    const started = performance.now();
    work();
    return performance.now() - started;
  });
  return times.sort((a, b) => a - b)[runs >> 1];
}

/** The most memory that a process has held. Only Linux tells. */
export function peakMegabytes(pid = Deno.pid): number {
  if (Deno.build.os !== "linux") return NaN;
  return Math.round(
    Number(/VmHWM:\s*(\d+)/.exec(Deno.readTextFileSync(`/proc/${pid}/status`))[1]) / 1024,
  );
}
