import type { VideoMemory, VideoMemoryStore } from "../player/video_memory.ts";

/** Changes what the server remembers of a video. Throws a message for the user when that fails. */
export function saveHistory(videoId: string, changes: object): Promise<void> {
  return send(`/api/library/${videoId}`, { method: "PATCH", body: JSON.stringify(changes) });
}

/** Has the server forget what was played, when and how far. */
export function forgetPlays(): Promise<void> {
  return send("/api/library/history", { method: "DELETE" });
}

/** A memory that starts as `known`. `onSaved` hears of each save, with its error or with "". */
export function serverMemory(
  videoId: string,
  known: VideoMemory,
  onSaved: (error: string) => void,
): VideoMemoryStore {
  let memory = known;
  /** They go along with the next change. */
  let unsaved: VideoMemory = {};
  return {
    recall: () => memory,
    async remember(changes) {
      memory = { ...memory, ...changes };
      const sent = unsaved = { ...unsaved, ...changes };
      const { script: variant, ...others } = sent;
      try {
        await saveHistory(videoId, { ...others, variant });
        if (unsaved === sent) unsaved = {};
        onSaved("");
      } catch (error) {
        onSaved((error as Error).message);
      }
    },
  };
}

async function send(address: string, init: RequestInit): Promise<void> {
  // It has to arrive when the page is being closed too.
  const response = await fetch(address, { ...init, keepalive: true }).catch(() => undefined);
  if (response?.ok) return;
  if (response?.status === 401) {
    throw new Error("The history was not saved: you are signed out. Reload the page to sign in.");
  }
  const cause = response ? `answered with status ${response.status}` : "cannot be reached";
  throw new Error(`The history was not saved: the server ${cause}.`);
}
