// The ways to move through the media that keys and buttons offer.
import type { MediaClock } from "../../playback/clock/media_clock.ts";
import type { Markers } from "../../script/model/chapters.ts";
import { clamp } from "../../script/model/clamp.ts";

export const RATES: readonly number[] = [0.5, 0.75, 1, 1.25, 1.5, 2];

export function skip(media: MediaClock, byMs: number): void {
  media.seek(media.timeMs() + byMs);
}

/** Goes to the next chapter or bookmark, or the previous one. */
export function skipToMarker(media: MediaClock, markers: Markers, direction: 1 | -1): void {
  const nowMs = media.timeMs();
  const times = [
    ...markers.chapters.map(({ startMs }) => startMs),
    ...markers.bookmarks.map(({ atMs }) => atMs),
  ];
  // Going back skips a marker that was only just passed, so that it can be pressed repeatedly.
  const target = direction > 0
    ? Math.min(...times.filter((at) => at > nowMs + 50))
    : Math.max(0, ...times.filter((at) => at < nowMs - 2000));
  if (Number.isFinite(target)) media.seek(target);
}

export function stepRate(media: MediaClock, direction: 1 | -1): void {
  const index = RATES.findLastIndex((rate) => rate <= media.rate) + direction;
  media.setRate(RATES[clamp(index, 0, RATES.length - 1)]);
}
