import { median } from "../../script/model/median.ts";

/**
 * What an external player is doing. Time moves only in `playing`. `waiting` is a player that means
 * to play but is not known to: it seeks, buffers, or says "playing" while its time stands still.
 */
export type PlayerState = "idle" | "paused" | "waiting" | "playing" | "ended";

/** How far a player's reports can be trusted. */
export interface ReportTiming {
  /** A playing player sends something at least this often. */
  silenceMs: number;
  /** Its position changes at least this often at normal speed. */
  stallMs: number;
  /** How much the delay of its reports varies, until that has been measured. */
  spreadMs: number;
  /** Whether reports can only be late, or are scattered to both sides of the truth. */
  error: "late" | "scattered";
  /** Whether the first position after a start or a seek is an old value, or only the target. */
  startsStale: boolean;
}

/** One reading of an external player. */
export interface Report {
  state: PlayerState;
  timeMs: number;
  rate: number;
  /** When it was taken, by a monotonic clock. */
  at: number;
  /** A doubt about `timeMs` that more reports would not remove. */
  uncertaintyMs?: number;
  timing: ReportTiming;
}

export interface ClockReading {
  /** `silent` is a player that was playing, and has ceased to report. */
  state: PlayerState | "silent";
  timeMs: number;
  rate: number;
  /** About how far `timeMs` may be from the truth, in ms of real time. */
  uncertaintyMs: number;
  /** Counts the unbroken stretches of playing. Within one, `timeMs` is only ever refined. */
  run: number;
}

/** A position that moved less than this has stood still. A stalled headset creeps back a little. */
const STILL = { forwardMs: 10, backMs: 100 };
/** A report that is this far behind is more likely the start of a stall than late. */
const STALL_LAG_MS = 500;
/** Reports that stay behind for this long were not just held up on their way. */
const DOUBT_MS = 400;
const SMALLEST_JUMP_MS = 60;
const WINDOW_MS = { late: 6000, scattered: 2000 };
const DIFFERENCES_KEPT = 60;
/** How many measured differences the expected spread counts as. */
const EXPECTED_WEIGHT = 4;
/** Two delays that are evenly spread over a range differ by this share of it, at the median. */
const MEDIAN_DIFFERENCE = 1 - Math.SQRT1_2;

/**
 * Turns a player's coarse and late reports into a clock that can be read at any moment.
 *
 * Delay can only make a report late, so an average would build the mean delay in. The clock goes by
 * the least delayed report of the last seconds instead. Even that one is late, by an amount that
 * follows from the number of reports and from how much their delays vary.
 *
 * ```ts
 * import assert from "node:assert/strict";
 *
 * const timing = { silenceMs: 2500, stallMs: 400, spreadMs: 0, error: "late", startsStale: false };
 * const clock = new SteadyClock();
 * clock.report({ state: "playing", timeMs: 5000, rate: 1, at: 0, timing });
 * clock.report({ state: "playing", timeMs: 6000, rate: 1, at: 1040, timing }); // 40 ms late
 * assert.equal(clock.read(1500).timeMs, 6500);
 * ```
 */
export class SteadyClock {
  #latest?: Report;
  /** The last report in which the position had moved, while the player says that it plays. */
  #moved?: Report;
  /** The reports of this run. Without any, time stands still. */
  #samples: Report[] = [];
  /** The reports in a row that were too far behind the run to belong to it. */
  #behind: Report[] = [];
  /** How much the delay changed from each report to the next. It outlasts a run. */
  #differences: number[] = [];
  #run = 0;

  report(report: Report): void {
    const before = this.#latest;
    this.#latest = report;
    if (report.state !== "playing") this.#wait(undefined);
    else if (!before || !this.#moved || report.rate !== before.rate) this.#begin(report);
    // What comes first after a silence may have been on its way for all that time.
    else if (report.at - before.at > report.timing.silenceMs) this.#wait(report);
    else this.#advance(report, this.#moved, report.at - before.at);
  }

  /** Forgets the video, but not what it has learnt about the delays. */
  reset(): void {
    this.#latest = undefined;
    this.#wait(undefined);
  }

  read(now: number): ClockReading {
    const run = this.#run;
    if (!this.#latest) return { state: "idle", timeMs: 0, rate: 1, uncertaintyMs: 0, run };
    const { state, timeMs, rate, at, timing, uncertaintyMs = 0 } = this.#latest;
    const still = { timeMs, rate, uncertaintyMs, run };
    if (state !== "playing") return { ...still, state };
    if (now - at > timing.silenceMs) return { ...still, state: "silent" };
    if (!this.#samples.length) return { ...still, state: "waiting" };
    return {
      state,
      timeMs: this.#estimate(now),
      rate,
      uncertaintyMs: uncertaintyMs + this.#samplingErrorMs(),
      run,
    };
  }

  /** Judges a report against the last one that `moved`. `gapMs` has passed since any report. */
  #advance(report: Report, moved: Report, gapMs: number): void {
    const { timeMs, rate, at, timing } = report;
    const stallMs = timing.stallMs / Math.min(rate, 1);
    const advanceMs = timeMs - moved.timeMs;
    if (advanceMs < STILL.forwardMs && advanceMs > -STILL.backMs) {
      if (at - moved.at > stallMs) this.#wait(moved);
      return;
    }
    this.#moved = report;
    if (!this.#samples.length) {
      // A crawl is still a stall, and a leap is a seek during one.
      const playedMs = advanceMs / rate;
      if (playedMs > gapMs / 4 && playedMs <= gapMs + stallMs) this.#startRun([report]);
      return;
    }

    const lagMs = (this.#estimate(at) - timeMs) / rate;
    const jumpMs = Math.max(SMALLEST_JUMP_MS, 3 * this.#spreadMs());
    this.#noteDifference(Math.abs(at - moved.at - advanceMs / rate));
    if (Math.abs(lagMs) <= jumpMs) this.#addSample(report);
    else if (lagMs < 0 || advanceMs < 0) this.#begin(report);
    else if (lagMs > STALL_LAG_MS) this.#wait(report);
    else this.#doubt(report);
  }

  #begin(report: Report): void {
    this.#wait(report);
    if (!report.timing.startsStale) this.#startRun([report]);
  }

  /** Keeps time still until a later report has moved on from `moved`. */
  #wait(moved: Report | undefined): void {
    this.#moved = moved;
    this.#samples = [];
  }

  #startRun(samples: Report[]): void {
    this.#samples = samples;
    this.#behind = [];
    this.#run++;
  }

  #addSample(report: Report): void {
    const since = report.at - WINDOW_MS[report.timing.error];
    this.#samples = [...this.#samples.filter(({ at }) => at > since), report];
    this.#behind = [];
  }

  /** A run of one report proves nothing: after a seek, the player may have taken time to go on. */
  #doubt(report: Report): void {
    this.#behind.push(report);
    const isLasting = report.at - this.#behind[0].at >= DOUBT_MS;
    if (isLasting || this.#samples.length === 1) this.#startRun(this.#behind);
  }

  #noteDifference(differenceMs: number): void {
    if (differenceMs > STALL_LAG_MS) return;
    this.#differences = [...this.#differences, differenceMs].slice(-DIFFERENCES_KEPT);
  }

  /** The width of the range in which the delays lie. */
  #spreadMs(): number {
    const expected = Array<number>(EXPECTED_WEIGHT).fill(this.#latest!.timing.spreadMs);
    const measured = this.#differences.map((difference) => difference / MEDIAN_DIFFERENCE);
    return median([...expected, ...measured]);
  }

  /** For late reports, this is also how late the best of them is likely to be. */
  #samplingErrorMs(): number {
    const count = this.#samples.length;
    const isLate = this.#latest!.timing.error === "late";
    return this.#spreadMs() / (isLate ? count + 1 : 2 * Math.sqrt(count));
  }

  #estimate(now: number): number {
    const { rate, timing } = this.#latest!;
    const times = this.#samples.map(({ timeMs, at }) => timeMs + (now - at) * rate);
    if (timing.error === "scattered") return median(times);
    return Math.max(...times) + this.#samplingErrorMs() * rate;
  }
}
