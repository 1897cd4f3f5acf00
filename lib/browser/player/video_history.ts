import { recall, remember } from "../dom/storage.ts";

/** What the browser remembers about one video. */
export interface VideoMemory {
  /** The path of the script that the user picked for it; empty for "no script". */
  script?: string;
}

/** Keeps the history far below the 5 MB that a browser gives a site. */
const MOST_VIDEOS = 2000;

/** Names a video however it was chosen: by itself, or with any folder above it. */
export function videoKey({ name, size }: File): string {
  return `${size} ${name.slice(name.lastIndexOf("/") + 1)}`;
}

function recallAll(): Record<string, VideoMemory> {
  try {
    return { ...JSON.parse(recall("history")) };
  } catch {
    return {};
  }
}

export function recallVideo(key: string): VideoMemory {
  return { ...recallAll()[key] };
}

/** Changes what is remembered. The video that was used longest ago is forgotten first. */
export function rememberVideo(key: string, changes: VideoMemory): void {
  const { [key]: before, ...others } = recallAll();
  const entries = [...Object.entries(others), [key, { ...before, ...changes }]];
  remember("history", JSON.stringify(Object.fromEntries(entries.slice(-MOST_VIDEOS))));
}
