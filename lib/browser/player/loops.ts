import { effect, signal } from "@preact/signals";
import { followJumps, gapJumps, loopJump } from "../../playback/clock/jumps.ts";
import type { Playback } from "../shell/playback.ts";
import { preferences } from "../shell/preferences.ts";
import { timers } from "../shell/timers.ts";

/** A shorter loop would spend all its time seeking. */
export const SHORTEST_LOOP_MS = 500;

/** What makes the player jump by itself: repeating all, an A-B section, and skipping gaps. */
export class Loops {
  readonly repeatsAll = signal(false);
  /** Point A, and then point B too. */
  readonly section = signal<{ startMs: number; endMs?: number } | undefined>(undefined);
  readonly #playback: Playback;

  constructor(playback: Playback) {
    this.#playback = playback;
  }

  /** Gives a function that ends the jumping. */
  start(): () => void {
    return effect(() => {
      const { startMs = 0, endMs } = this.section.value ?? {};
      const script = preferences.value.skipGaps && this.#playback.delayed.value;
      const overGaps = script ? gapJumps(script) : [];
      const jumps = endMs ? [loopJump(startMs, endMs)] : overGaps;
      return followJumps(this.#playback.media, timers, jumps);
    });
  }

  /** Sets point A, then point B, then clears both. */
  markSection(): void {
    const section = this.section.value;
    const nowMs = this.#playback.media.timeMs();
    if (!section) this.section.value = { startMs: nowMs };
    else if (section.endMs) this.section.value = undefined;
    else {
      const startMs = Math.min(section.startMs, nowMs);
      const endMs = Math.max(section.startMs, nowMs, startMs + SHORTEST_LOOP_MS);
      this.section.value = { startMs, endMs };
    }
  }

  /** Where to play on from when the media has ended; undefined when nothing repeats. */
  restartMs(): number | undefined {
    const section = this.section.peek();
    if (section?.endMs) return section.startMs;
    return this.repeatsAll.peek() ? 0 : undefined;
  }
}
