import type { Session } from "../player/session.ts";
import { goTo } from "../shell/go_to.ts";
import { handOver, type Run } from "./handover.ts";

/** The open video, and the list that the user came from. */
interface VideoInList {
  id: string;
  title: string;
  /** A stretch of the list, with this video in it. */
  around: readonly { id: string; isAudio: boolean }[];
  /** The list's query: empty, or starting with `?`. */
  search: string;
}

/** Has the list go on when the video ends. `run` is given if the list came to it by itself. */
export function playThrough(session: Session, page: VideoInList, run?: Run): void {
  const { id, title, around, search } = page;
  const place = around.findIndex((video) => video.id === id);
  const pastIds = [...run?.pastIds ?? [], id];

  function advance(needsPicture: boolean, skipped: readonly string[]): void {
    const isLeaving = document.documentElement.hasAttribute("data-navigating");
    const next = around.slice(place + 1)
      .find((other) => !pastIds.includes(other.id) && !(needsPicture && other.isAudio));
    if (!next || isLeaving) return;
    handOver(session, next.id, { pastIds, needsPicture, skipped });
    goTo(`/library/${next.id}${search}`);
  }

  // From a video it goes only to videos, so that a device never moves on behind a black screen.
  session.onEnded = () => advance(!around[place].isAudio, []);
  // What the user opened stays on show with its error.
  if (run) session.onFailed = () => advance(run.needsPicture, [...run.skipped, title]);
}
