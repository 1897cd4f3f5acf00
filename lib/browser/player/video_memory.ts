import type { MediaClock } from "../../playback/clock/media_clock.ts";

/** What is remembered about one video. */
export interface VideoMemory {
  /** Where to resume; 0 once it has been watched to its end. */
  positionMs?: number;
  /** The id of the script that the user picked for it; empty for "no script". */
  script?: string;
  /** The label of one of the `VERSIONS`. */
  preset?: string;
  /** How much later than written the script plays. */
  offsetMs?: number;
}

/** Where that is kept: in the browser for a local video, on the server for one of the library. */
export interface VideoMemoryStore {
  recall(): VideoMemory;
  remember(changes: VideoMemory): void;
}

const SAVE_EVERY_MS = 5000;
/** This near to its end, a video counts as watched. */
const END_MS = 3000;

/** Saves the position now and then. The function that it gives saves once more, and ends that. */
export function keepPosition(media: MediaClock, store: VideoMemoryStore): () => void {
  let savedMs = store.recall().positionMs ?? 0;
  function save(): void {
    // Until the video has loaded, its time says nothing.
    if (!media.durationMs || media.state === "error") return;
    const timeMs = Math.round(media.timeMs());
    const positionMs = timeMs > media.durationMs - END_MS ? 0 : timeMs;
    if (positionMs === savedMs) return;
    savedMs = positionMs;
    store.remember({ positionMs });
  }
  let wasPlaying = false;
  const unsubscribe = media.subscribe(() => {
    if (wasPlaying && !media.wantsToPlay) save();
    wasPlaying = media.wantsToPlay;
  });
  const timer = setInterval(save, SAVE_EVERY_MS);
  addEventListener("pagehide", save);
  return () => {
    save();
    unsubscribe();
    clearInterval(timer);
    removeEventListener("pagehide", save);
  };
}
