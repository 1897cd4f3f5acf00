import type { Preset } from "../../script/steps/presets.ts";
import type { Session } from "../player/session.ts";

/** How a list has gone on by itself since the user last opened a video. */
export interface Run {
  /** The videos that it has left. Playing reorders some lists, so they could come up again. */
  pastIds: readonly string[];
  /** Whether the last file that played to its end had a picture. */
  needsPicture: boolean;
  /** The titles of those since then that could not be played. */
  skipped: readonly string[];
}

/** What one video's page leaves for the next. */
interface Handover {
  videoId: string;
  plays: boolean;
  version: Preset;
  rate: number;
  /** Absent when the user chose the video. */
  run?: Run;
}

/** This module outlives the swap between the two pages. */
let left: Handover | undefined;

/** Pauses `session`, and has the page of `videoId` go on as it was. Stop takes that back. */
export function handOver(session: Session, videoId: string, run?: Run): void {
  const state = left = {
    videoId,
    plays: session.media.wantsToPlay || !!run,
    version: session.scripts.version.value,
    rate: session.media.rate,
    run,
  };
  session.media.pause();
  session.onStop = () => state.plays = false;
}

/** What was handed over to `videoId`, if anything was. It is given only once. */
export function takeOver(videoId: string): Handover | undefined {
  const state = left;
  left = undefined;
  return state?.videoId === videoId ? state : undefined;
}

/** For a page that closes. If the user went elsewhere, the video must not start on a later visit. */
export function dropStrayHandover(): void {
  if (location.pathname !== `/library/${left?.videoId}`) left = undefined;
}
