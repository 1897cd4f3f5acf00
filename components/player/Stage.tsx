import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import { leaveFullscreen } from "@/lib/browser/player/fullscreen.ts";
import type { Session } from "@/lib/browser/player/session.ts";
import { listenForShortcuts, SHORTCUTS } from "@/lib/browser/player/shortcuts.ts";
import {
  keepScreenAwake,
  listenForMediaKeys,
  type Neighbours,
} from "@/lib/browser/player/system_controls.ts";
import { HelpSheet } from "./HelpSheet.tsx";
import { MediaNotices } from "./MediaNotices.tsx";
import { Motion } from "./Motion.tsx";
import { SeekBar } from "./SeekBar.tsx";
import { Transport } from "./Transport.tsx";
import { Video } from "./Video.tsx";

export interface StageProps {
  session: Session;
  /** Stands in the video's place while there is none. Without it, the stage has no such place. */
  withoutVideo?: ComponentChildren;
  /** A picture of the heatmap, for until the script has arrived and for without JavaScript. */
  heatmapUrl?: string;
  /** For a player with a list. */
  neighbours?: Neighbours;
  /** Stand under the transport. */
  notices?: ComponentChildren;
}

/** The video, the heatmap to seek on, the transport, and the motion around the playhead. */
export function Stage(props: StageProps): JSX.Element {
  const { session, withoutVideo, heatmapUrl, neighbours, notices } = props;
  const readout = useRef<HTMLSpanElement>(null);
  const [showsHelp, setShowsHelp] = useState(false);
  const latest = useRef(props);
  latest.current = props;
  useEffect(() => {
    const getNeighbours = (): Neighbours => latest.current.neighbours ?? {};
    const endings = [
      listenForShortcuts(session, {
        neighbours: getNeighbours,
        showHelp: () => setShowsHelp(true),
      }),
      listenForMediaKeys(session, getNeighbours),
      keepScreenAwake(session.wantsToPlay),
      // The next page may be another player, which then stays in fullscreen.
      () => queueMicrotask(() => document.querySelector("[data-stage]") || leaveFullscreen()),
    ];
    return () => endings.forEach((end) => end());
  }, []);

  const hidesWhenIdle = session.wantsToPlay.value;
  return (
    <section
      data-stage
      aria-label="Player"
      class={`flex min-h-0 min-w-0 flex-col gap-2 in-fullscreen:fixed in-fullscreen:inset-0 in-fullscreen:z-20 in-fullscreen:justify-end in-fullscreen:bg-black ${
        hidesWhenIdle ? "idle:cursor-none" : ""
      }`}
    >
      {withoutVideo && (
        <div class="relative grid min-h-0 w-full in-fullscreen:absolute in-fullscreen:inset-0 in-fullscreen:!aspect-auto in-fullscreen:!max-h-full narrow:aspect-video narrow:max-h-[calc(100dvh-16rem)] narrow:min-h-[11rem] short:!max-h-[calc(100dvh-13rem)] short:!min-h-[8rem] in-fullscreen:short:!max-h-full no-js:hidden lg:flex-1">
          {!session.video.current.value && withoutVideo}
          <Video session={session} />
        </div>
      )}
      <div
        class={`relative flex flex-col gap-2 transition-opacity in-fullscreen:bg-[#000000a0] in-fullscreen:p-3 ${
          hidesWhenIdle ? "idle:pointer-events-none idle:opacity-0" : ""
        }`}
      >
        <SeekBar {...{ session, heatmapUrl, readout }} />
        <Transport
          takesVideo={!!withoutVideo}
          {...{ session, neighbours, readout }}
          onHelp={() => setShowsHelp(!showsHelp)}
        />
        <MediaNotices session={session} />
        {notices}
      </div>
      <div class="in-fullscreen:hidden">
        <Motion session={session} />
      </div>
      {showsHelp && <HelpSheet shortcuts={SHORTCUTS} onClose={() => setShowsHelp(false)} />}
    </section>
  );
}
