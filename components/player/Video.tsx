import type { JSX } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { toggleFullscreen, wasWakingTap } from "@/lib/browser/player/fullscreen.ts";
import type { Session } from "@/lib/browser/player/session.ts";
import { preferences } from "@/lib/browser/shell/preferences.ts";

/** The element that shows the session's video. It fills its parent. */
export function Video({ session }: { session: Session }): JSX.Element {
  const element = useRef<HTMLVideoElement>(null);
  const { current, subtitleIndex, subtitleError } = session.video;
  const { volume, muted, subtitles } = preferences.value;
  const subtitleFile = subtitles ? current.value?.subtitles[subtitleIndex.value] : undefined;
  useLayoutEffect(() => session.video.useElement(element.current!), []);
  useLayoutEffect(() => {
    element.current!.volume = volume / 100;
    element.current!.muted = muted;
  }, [volume, muted]);
  useLayoutEffect(() => {
    subtitleError.value = "";
    if (!subtitleFile) return;
    const video = element.current!;
    const showing = new AbortController();
    const warn = (text: string): void => void (subtitleError.value = text);
    import("@/lib/browser/player/show_subtitles.ts")
      .then(({ showSubtitles }) => showSubtitles(video, subtitleFile, showing.signal, warn))
      .catch(({ message }) => showing.signal.aborted || warn(message));
    return () => showing.abort();
  }, [subtitleFile]);
  return (
    <video
      ref={element}
      hidden={!current.value}
      playsInline
      class="absolute inset-0 h-full w-full rounded-lg bg-black"
      onClick={() => wasWakingTap() || session.toggleMedia()}
      onDblClick={toggleFullscreen}
    />
  );
}
