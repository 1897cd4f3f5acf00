import { setTimeout as sleep } from "node:timers/promises";
import type { PlayerReport } from "./player.ts";

const RESTING_INTERVAL_MS = 100;

/** Gives `first`, and then what `read` finds: every `intervalMs` while it plays, else less often. */
export async function* poll(
  first: PlayerReport,
  read: () => Promise<PlayerReport>,
  intervalMs: number,
  signal: AbortSignal,
): AsyncGenerator<PlayerReport> {
  let report = first;
  while (true) {
    yield report;
    const waitMs = report.state === "playing" ? intervalMs : RESTING_INTERVAL_MS;
    await sleep(Math.max(1, report.at + waitMs - performance.now()), undefined, { signal });
    report = await read();
  }
}
