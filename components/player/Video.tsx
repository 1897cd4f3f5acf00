import type { JSX } from "preact";
import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import type { Session } from "@/lib/browser/player/session.ts";

/** Shows the session's local file. The file is never read into memory or sent anywhere. */
export function Video(
  { session, onDoubleClick }: { session: Session; onDoubleClick?(): void },
): JSX.Element {
  const video = useRef<HTMLVideoElement>(null);
  const file = session.file.value;
  const { volume, muted } = session.preferences.value;
  useLayoutEffect(() => session.useVideo(video.current!), []);
  // The picture pushes the controls down, so they are brought back into view.
  useEffect(
    () => void (file && video.current!.parentElement!.scrollIntoView({ block: "nearest" })),
    [file],
  );
  useEffect(() => void Object.assign(video.current!, { volume: volume / 100, muted }), [
    volume,
    muted,
  ]);
  return (
    <video
      ref={video}
      hidden={!file || file.type.startsWith("audio/")}
      playsInline
      class="aspect-video max-h-[max(12rem,calc(100vh-15rem))] w-full rounded-lg bg-black in-fullscreen:absolute in-fullscreen:inset-0 in-fullscreen:h-full in-fullscreen:max-h-full"
      onClick={() => session.toggleMedia()}
      onDblClick={onDoubleClick}
    />
  );
}
