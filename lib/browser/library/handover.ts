import type { Preset } from "../../script/steps/presets.ts";
import type { Session } from "../player/session.ts";

/** What one video's page leaves for the next. This module outlives the swap between them. */
let left: { videoId: string; plays: boolean; version: Preset } | undefined;

/** Pauses `session`, and has the page of `videoId` go on as it was. Stop takes that back. */
export function handOver(session: Session, videoId: string): void {
  const state = left = {
    videoId,
    plays: session.media.wantsToPlay,
    version: session.scripts.version.value,
  };
  session.media.pause();
  session.onStop = () => state.plays = false;
}

/** What was handed over to `videoId`, if anything was. It is given only once. */
export function takeOver(videoId: string): { plays: boolean; version: Preset } | undefined {
  const state = left;
  left = undefined;
  return state?.videoId === videoId ? state : undefined;
}
