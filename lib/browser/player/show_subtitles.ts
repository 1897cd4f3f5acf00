import { readSubtitles, SUBTITLE_BYTES } from "../../script/files/subtitles.ts";
import type { SubtitleFile } from "./video_slot.ts";
import type { Warn } from "../../script/model/types.ts";

/** Shows the subtitles of `file` on `video`, until `signal` aborts. */
export async function showSubtitles(
  video: HTMLVideoElement,
  file: SubtitleFile,
  signal: AbortSignal,
  warn: Warn,
): Promise<void> {
  const start = (await file.load()).slice(0, SUBTITLE_BYTES + 1);
  const bytes = new Uint8Array(await start.arrayBuffer());
  if (signal.aborted) return;
  // A track cannot be removed, so one serves for all files. One inside the video has no such label.
  const track = [...video.textTracks].find(({ label }) => label === "Subtitles") ??
    video.addTextTrack("subtitles", "Subtitles");
  track.mode = "showing";
  const cues = readSubtitles(file.name, bytes, warn).map(({ startMs, endMs, text }) => {
    const escaped = text.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
    return new VTTCue(startMs / 1000, endMs / 1000, escaped);
  });
  for (const cue of cues) track.addCue(cue);
  signal.addEventListener("abort", () => {
    // Chromium keeps showing a removed cue until the track is hidden.
    track.mode = "hidden";
    for (const cue of cues) track.removeCue(cue);
  });
}
