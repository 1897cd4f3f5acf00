import { recall, remember } from "../dom/storage.ts";
import { withoutFolder } from "./local_file.ts";
import type { VideoMemory, VideoMemoryStore } from "./video_memory.ts";

/** Keeps the history far below the 5 MB that a browser gives a site. */
const MOST_VIDEOS = 2000;

/** What this browser remembers of a local video, whether it was chosen by itself or in a folder. */
export function historyOf({ name, size }: File): VideoMemoryStore {
  const key = `${size} ${withoutFolder(name)}`;
  return {
    recall: () => ({ ...recallAll()[key] }),
    remember(changes) {
      // The video that was used longest ago is forgotten first.
      const { [key]: before, ...others } = recallAll();
      const entries = [...Object.entries(others), [key, { ...before, ...changes }]];
      remember("history", JSON.stringify(Object.fromEntries(entries.slice(-MOST_VIDEOS))));
    },
  };
}

export function forgetVideos(): void {
  remember("history", "");
  remember("lastPlayed", "");
}

function recallAll(): Record<string, VideoMemory> {
  try {
    return { ...JSON.parse(recall("history")) };
  } catch {
    return {};
  }
}
