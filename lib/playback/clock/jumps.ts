import { allActions } from "../../script/model/axes.ts";
import type { Funscript } from "../../script/model/types.ts";
import type { MediaClock } from "./media_clock.ts";
import { Alarm, type Timers } from "../timers/timers.ts";

/** On reaching `fromMs`, or anywhere after it up to `untilMs`, go to `toMs`. */
export interface Jump {
  fromMs: number;
  untilMs: number;
  toMs: number;
}

/** A stretch without a stroke that is longer than this is a gap. */
export const GAP_MS = 10_000;
/** What is left of a gap at each end, so that the cut is not abrupt. */
const MARGIN_MS = 2000;

/** The jump that repeats from `startMs` to `endMs`. */
export function loopJump(startMs: number, endMs: number): Jump {
  return { fromMs: endMs, untilMs: Infinity, toMs: startMs };
}

/** Jumps over the stretches in which no axis makes a stroke. The end is left to play out. */
export function gapJumps(script: Funscript): Jump[] {
  const strokes = allActions(script).flatMap((actions) =>
    actions.flatMap((to, i) => {
      const from = actions[i - 1];
      return from && from.pos !== to.pos && to.at - from.at <= GAP_MS ? [[from.at, to.at]] : [];
    })
  ).sort((a, b) => a[0] - b[0]);
  const jumps: Jump[] = [];
  let stillSince = 0;
  for (const [start, end] of strokes) {
    if (start - stillSince > GAP_MS) {
      const toMs = start - MARGIN_MS;
      // A seek can land a little short, and that must not count as still in the gap.
      jumps.push({ fromMs: stillSince && stillSince + MARGIN_MS, untilMs: toMs - 500, toMs });
    }
    stillSince = Math.max(stillSince, end);
  }
  return jumps;
}

/** Makes `jumps` while the media plays, by timer so that a hidden tab does too. Gives its undoing. */
export function followJumps(media: MediaClock, timers: Timers, jumps: readonly Jump[]): () => void {
  const alarm = new Alarm(timers);
  const ordered = jumps.toSorted((a, b) => a.fromMs - b.fromMs);
  const plan = (): void => {
    alarm.clear();
    const timeMs = media.timeMs();
    const jump = ordered.find(({ untilMs }) => timeMs < untilMs);
    if (!jump || media.state !== "playing") return;
    const waitMs = (jump.fromMs - timeMs) / media.rate;
    // The media's clock and the timer's can part, so a long wait is checked on the way.
    alarm.set(Math.min(waitMs, 1000), waitMs > 5 ? plan : () => media.jump(jump.toMs));
  };
  const unsubscribe = media.subscribe(plan);
  plan();
  return () => {
    unsubscribe();
    alarm.clear();
  };
}
