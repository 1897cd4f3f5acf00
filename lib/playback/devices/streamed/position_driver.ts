import { clamp } from "../../../script/model/clamp.ts";
import { indexAt, positionAt } from "../../../script/model/position.ts";
import type { Action } from "../../../script/model/types.ts";
import { worstCaseMoveMs } from "../catch_up.ts";
import { actionsOf, type Feature, restsAtZero } from "./feature.ts";
import { fitToGap } from "./fit_to_gap.ts";
import { type FeatureDriver, type FeatureRun, LONGEST_PIECE_MS } from "./feature_driver.ts";

/** The eased move into the script is drawn with pieces of this length. */
const EASE_PIECE_MS = 50;
const LATE_MS = 30;
/** Times are whole ms, so strokes that are meant to last one gap can be this much shorter. */
const ROUNDING_MS = 1;
/** The share of the gap that a late timer may make up, so that the next turning point is on time. */
const GAP_SLACK = 0.2;

function restOf(axis: string): number {
  return restsAtZero(axis) ? 0 : 50;
}

/** Sends timed moves. After a start or a seek it eases from where the device is into the script. */
export class PositionDriver implements FeatureDriver {
  dueAt = Infinity;
  readonly #feature: Feature;
  #run!: FeatureRun;
  #actions: readonly Action[] = [];
  /** What `#actions` was made from, so that a seek does not make it again. */
  #fittedFrom?: { source: readonly Action[]; rate: number };
  /** The last piece that was sent, on the timers' clock. Without one, the position is unknown. */
  #piece?: [from: Action, to: Action];
  #sentAt = -Infinity;
  /** The very first piece starts anywhere, so it has to run to its end. */
  #knownAt = -Infinity;
  /** Present until the driver has met the script. */
  #joining?: { from: number; at: number; durationMs: number } | "soon";

  constructor(feature: Feature) {
    this.#feature = feature;
  }

  start(run: FeatureRun, now: number): void {
    const { script, assignment: { axis } } = run;
    // An axis that an earlier script has moved goes back to rest.
    const rest = this.#piece && axis !== "off" ? [{ at: 0, pos: restOf(axis) }] : [];
    this.#run = run;
    this.#fit(actionsOf(script, axis, this.#feature) ?? rest, run.rate);
    this.#joining = "soon";
    this.dueAt = this.#actions.length
      ? Math.max(now, this.#knownAt, this.#sentAt + this.#feature.gapMs)
      : Infinity;
  }

  step(now: number): void {
    const { assignment: { axis, min, max }, catchUpSpeed } = this.#run;
    if (!this.#piece) {
      // From an unknown place, the way to rest is the shortest that can be promised.
      // It stays inside the script's own range, which the player's stroke limits have narrowed.
      const ends = [Math.min, Math.max].map((pick) =>
        this.#actions.reduce((end, { pos }) => pick(end, pos), this.#actions[0].pos)
      );
      const [low, high] = ends.map((pos) => min + pos * (max - min) / 100);
      const rest = clamp(restOf(axis), low, high);
      this.#send(now, rest, rest, Math.max(LONGEST_PIECE_MS, worstCaseMoveMs(rest, catchUpSpeed)));
      this.#knownAt = this.dueAt;
      return;
    }
    const here = positionAt(this.#piece, now);
    // After a late timer the script has moved on, as it has after a seek.
    if (now - this.dueAt > LATE_MS) this.#joining = "soon";
    if (this.#joining === "soon") {
      // Half a cosine is π/2 times as fast in its middle as on average.
      const durationMs = 1000 * Math.PI / 2 * Math.abs(this.#scriptAt(now) - here) / catchUpSpeed;
      this.#joining = { from: here, at: now, durationMs };
    }
    const durationMs = this.#pieceLength(now, this.#joining ? EASE_PIECE_MS : LONGEST_PIECE_MS);
    let target = this.#scriptAt(now + durationMs);
    if (this.#joining) {
      const { from, at, durationMs: easeMs } = this.#joining;
      const share = Math.min(1, (now + durationMs - at) / easeMs);
      const wanted = from + (target - from) * (1 - Math.cos(Math.PI * share)) / 2;
      // Half a unit is left for a device that rounds.
      const reach = Math.max(
        catchUpSpeed * durationMs / 1000 - 0.5,
        catchUpSpeed * durationMs / 2000,
      );
      // A script that is faster than the catch-up speed can only be met at its own speed.
      const scriptReach = Math.abs(target - this.#scriptAt(now));
      const canMeet = share === 1 && Math.abs(wanted - here) <= scriptReach;
      target = canMeet ? wanted : clamp(wanted, here - reach, here + reach);
      if (share === 1 && target === wanted) this.#joining = undefined;
    }
    if (target === here && target === this.#piece[1].pos) this.dueAt = now + durationMs;
    else this.#send(now, here, target, durationMs);
  }

  stop(now: number, halted: boolean): void {
    this.dueAt = Infinity;
    if (!halted || !this.#piece) return;
    const pos = this.#feature.stopsAtZero ? 0 : positionAt(this.#piece, now);
    this.#piece = now < this.#knownAt ? undefined : [{ at: now, pos }, { at: now + 1, pos }];
    this.#knownAt = -Infinity;
  }

  #fit(source: readonly Action[], rate: number): void {
    if (source === this.#fittedFrom?.source && rate === this.#fittedFrom.rate) return;
    this.#fittedFrom = { source, rate };
    this.#actions = fitToGap(source, (this.#feature.gapMs - ROUNDING_MS) * rate);
  }

  #scriptAt(now: number): number {
    const { assignment: { min, max }, timeAt } = this.#run;
    return min + positionAt(this.#actions, timeAt(now)) * (max - min) / 100;
  }

  /** To the first action that is a gap away, or an even share of the way if that is too far. */
  #pieceLength(now: number, longestMs: number): number {
    const { timeAt, rate } = this.#run;
    const { gapMs } = this.#feature;
    const gapEndsAt = clamp(this.dueAt, now - GAP_SLACK * gapMs, now) + gapMs - 2 * ROUNDING_MS;
    const next = this.#actions[indexAt(this.#actions, timeAt(gapEndsAt)) + 1];
    if (!next) return Math.max(gapMs, longestMs);
    const leftMs = (next.at - timeAt(now)) / rate;
    const pieces = Math.min(Math.ceil(leftMs / longestMs), Math.floor(leftMs / gapMs));
    return leftMs / Math.max(1, pieces);
  }

  #send(now: number, from: number, to: number, durationMs: number): void {
    this.#feature.send(to, Math.ceil(durationMs));
    this.#piece = [{ at: now, pos: from }, { at: now + durationMs, pos: to }];
    this.#sentAt = now;
    this.dueAt = now + durationMs;
  }
}
