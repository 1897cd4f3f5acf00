import type { SyncStatus } from "@/lib/playback/sync/sync.ts";

/** What a device is doing, in words and as the colour of a dot. */
export const PHASES: Record<SyncStatus["phase"], [text: string, color: string]> = {
  ready: ["Connected", "bg-good"],
  playing: ["Playing", "bg-good"],
  loading: ["Loading", "bg-caution"],
  retrying: ["Trying again", "bg-caution"],
  halted: ["On hold", "bg-danger"],
};
