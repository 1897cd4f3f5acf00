import type { AddPoint } from "../model/action_writer.ts";
import { clamp } from "../model/clamp.ts";
import { traceCurve } from "../model/trace_curve.ts";
import type { Easing } from "./easing.ts";

/** A move from one position to another, made `repeat + 1` times. Each time is a pass. */
export interface Tween {
  from: number;
  to: number;
  /** Of the first pass. */
  durationMs: number;
  easing: Easing;
  /** The wait at the start position before the first pass. */
  delayMs?: number;
  repeat?: number;
  /** Every second pass goes back. Without it, each pass ends with a quick return. */
  yoyo?: boolean;
  /** Plays the passes backwards in time, ramps and all. */
  reverse?: boolean;
  /** How many times as fast the last pass is as the first. */
  endSpeed?: number;
  /** The share of the way that the start and the end cover, about its middle; 1 is all of it. */
  startDepth?: number;
  endDepth?: number;
}

/** Without yoyo, the share of a pass after which it returns. A device cannot jump. */
const RETURN_AT = 0.75;

/** The time from the start of the delay to the end of the last pass. */
export function tweenLength(tween: Tween): number {
  return (tween.delayMs ?? 0) + passStart(tween, passCount(tween));
}

/** The position at any time. The ends are held. */
export function tweenAt(tween: Tween, timeMs: number): number {
  const { from, to, easing, yoyo, reverse, startDepth = 1, endDepth = 1 } = tween;
  const passes = passCount(tween);
  const lengthMs = passStart(tween, passes);
  const elapsedMs = clamp(timeMs - (tween.delayMs ?? 0), 0, lengthMs);
  const playedMs = reverse ? lengthMs - elapsedMs : elapsedMs;

  const pass = clamp(Math.floor(passAt(tween, playedMs)), 0, passes - 1);
  const startMs = passStart(tween, pass);
  const t = (playedMs - startMs) / (passStart(tween, pass + 1) - startMs);
  let way = easing(t);
  if (yoyo && pass % 2) way = 1 - way;
  else if (!yoyo && pass < passes - 1) {
    way = t < RETURN_AT ? easing(t / RETURN_AT) : (1 - t) / (1 - RETURN_AT);
  }
  const depth = startDepth + (endDepth - startDepth) * playedMs / lengthMs;
  return (from + to) / 2 + (to - from) * (way - 0.5) * depth;
}

/** Emits the points that draw `tween`, with one at every turn. */
export function traceTween(tween: Tween, addPoint: AddPoint): void {
  const { delayMs = 0, yoyo, reverse } = tween;
  const passes = passCount(tween);
  const lengthMs = passStart(tween, passes);
  const curve = (timeMs: number): number => tweenAt(tween, timeMs);
  const edge = (i: number): number =>
    delayMs + (reverse ? lengthMs - passStart(tween, passes - i) : passStart(tween, i));
  addPoint(0, curve(0));
  for (let i = 0; i < passes; i++) {
    const [startMs, endMs] = [edge(i), edge(i + 1)];
    const returns = !yoyo && i !== (reverse ? 0 : passes - 1);
    const turnMs = startMs + (endMs - startMs) * (reverse ? 1 - RETURN_AT : RETURN_AT);
    if (returns) traceCurve(curve, startMs, turnMs, addPoint);
    traceCurve(curve, returns ? turnMs : startMs, endMs, addPoint);
  }
}

function passCount({ repeat = 0 }: Tween): number {
  return repeat + 1;
}

/** Each pass lasts this many times as long as the one before. */
function passRatio({ endSpeed = 1, repeat = 0 }: Tween): number {
  return repeat && endSpeed !== 1 ? endSpeed ** (-1 / repeat) : 1;
}

function passStart(tween: Tween, pass: number): number {
  const ratio = passRatio(tween);
  return tween.durationMs * (ratio === 1 ? pass : (1 - ratio ** pass) / (1 - ratio));
}

/** The inverse of `passStart`. */
function passAt(tween: Tween, playedMs: number): number {
  const ratio = passRatio(tween);
  const plain = playedMs / tween.durationMs;
  return ratio === 1 ? plain : Math.log(1 - plain * (1 - ratio)) / Math.log(ratio);
}
