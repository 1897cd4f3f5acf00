import type { JSX } from "preact";
import type { Session } from "@/lib/browser/player/session.ts";
import { endOf } from "@/lib/script/model/stats.ts";
import { formatDuration } from "@/lib/script/model/timestamp.ts";
import { DismissibleNotice } from "../DismissibleNotice.tsx";

/** What is wrong with the video, or with its script. */
export function MediaNotices({ session }: { session: Session }): JSX.Element {
  const video = session.video.current.value;
  const problem = session.video.codecProblem.value;
  const scriptMs = endOf(session.delayed.value?.actions ?? []);
  const videoMs = video ? session.durationMs.value : 0;
  const lengths = `The script lasts ${formatDuration(scriptMs)} and the video ${
    formatDuration(videoMs)
  }.`;
  return (
    <>
      <DismissibleNotice
        tone="error"
        text={session.mediaFailed.value &&
          `This browser cannot play ${video?.name}. Try an MP4 (H.264) or WebM file.`}
      />
      <DismissibleNotice
        tone={problem?.missing === "picture" ? "error" : "warning"}
        text={problem?.message}
      />
      <DismissibleNotice tone="error" text={session.scripts.error.value} />
      <DismissibleNotice tone="warning" text={session.video.subtitleError.value} />
      <DismissibleNotice
        tone="warning"
        text={videoMs > 0 && scriptMs > 1.1 * videoMs + 5000 &&
          `${lengths} Do they belong together?`}
      />
    </>
  );
}
