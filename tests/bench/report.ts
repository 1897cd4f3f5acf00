import { percentile } from "../support/percentile.ts";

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
  return percentile(Array.from({ length: runs }, () => timeMs(work)), 50);
}

function timeMs(work: () => unknown): number {
  const started = performance.now();
  work();
  return performance.now() - started;
}

/**
 * The median times of works that take turns, so that a busy moment slows them all. Young garbage is
 * collected before each, so that none pays for what another left behind.
 */
export function mediansMs(works: (() => unknown)[], runs: number): number[] {
  for (const work of works) medianMs(work, 3);
  const rounds = Array.from({ length: runs }, () =>
    works.map((work) => {
      // A full collection would also throw compiled code away.
      gc({ type: "minor" });
      return timeMs(work);
    }));
  return works.map((_, i) => percentile(rounds.map((round) => round[i]), 50));
}

/** The mean time of calls made back to back for half a second, which includes their garbage. */
export function sustainedMs(work: () => unknown): number {
  let [calls, totalMs] = [0, 0];
  for (; calls < 5 || totalMs < 500; calls++) totalMs += timeMs(work);
  return totalMs / calls;
}

/** The most memory that a process has held. Only Linux tells. */
export function peakMegabytes(pid = Deno.pid): number {
  if (Deno.build.os !== "linux") return NaN;
  return Math.round(
    Number(/VmHWM:\s*(\d+)/.exec(Deno.readTextFileSync(`/proc/${pid}/status`))[1]) / 1024,
  );
}
