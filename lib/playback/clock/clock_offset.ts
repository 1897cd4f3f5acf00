/** One request for the server's time. `sentAt` and `receivedAt` are by the local clock, in ms. */
export interface ClockSample {
  sentAt: number;
  serverTime: number;
  receivedAt: number;
}

export interface ClockEstimate {
  /** Server clock minus local clock, in ms. */
  offset: number;
  /** The samples prove that the true offset is no further from `offset` than this, in ms. */
  uncertainty: number;
}

/**
 * The offset by the vendor's documented procedure: assume that each reply took half its round
 * trip, and average. One slow request skews it; `estimateClockOffset` does better.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * assert.equal(meanClockOffset([{ sentAt: 0, serverTime: 5020, receivedAt: 40 }]), 5000);
 * ```
 */
export function meanClockOffset(samples: readonly ClockSample[]): number {
  if (!samples.length) throw new RangeError("Expected at least one clock sample, but got none.");
  const sum = samples.reduce(
    (total, { sentAt, serverTime, receivedAt }) =>
      total + serverTime + (receivedAt - sentAt) / 2 - receivedAt,
    0,
  );
  return sum / samples.length;
}

/**
 * The offset on which most samples agree (Marzullo's algorithm). The server read its clock at
 * some moment between sending and receiving, so each sample proves that the offset lies between
 * `serverTime - receivedAt` and `serverTime - sentAt`. Where those intervals overlap, the quickest
 * way out meets the quickest way back, even when no single request had both. A wrong reply is
 * outvoted.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const estimate = estimateClockOffset([
 *   { sentAt: 0, serverTime: 5010, receivedAt: 300 }, // slow on the way back
 *   { sentAt: 300, serverTime: 5590, receivedAt: 600 }, // slow on the way out
 * ]);
 * assert.deepEqual(estimate, { offset: 5000, uncertainty: 10 });
 * ```
 */
export function estimateClockOffset(samples: readonly ClockSample[]): ClockEstimate {
  const edges = samples
    .map(({ sentAt, serverTime, receivedAt }) => [serverTime - receivedAt, serverTime - sentAt])
    .filter(([low, high]) => low <= high && Number.isFinite(high - low))
    .flatMap(([low, high]) => [{ at: low, change: 1 }, { at: high, change: -1 }])
    // Intervals that only touch still agree, so one opens before the other closes.
    .sort((a, b) => a.at - b.at || b.change - a.change);
  if (!edges.length) throw new RangeError("Expected at least one usable clock sample, got none.");

  let best = { votes: 0, low: 0, high: 0 };
  let votes = 0;
  edges.forEach(({ at, change }, i) => {
    votes += change;
    if (change < 0 || votes < best.votes) return;
    // Of two equally supported intervals neither can be ruled out, so the answer spans both.
    best = { votes, low: votes > best.votes ? at : best.low, high: edges[i + 1].at };
  });
  return { offset: (best.low + best.high) / 2, uncertainty: (best.high - best.low) / 2 };
}
