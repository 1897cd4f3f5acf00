import type { ComponentChildren, JSX } from "preact";
import { useEffect, useRef } from "preact/hooks";
import { endOf } from "@/lib/script/model/stats.ts";
import { formatDuration } from "@/lib/script/model/timestamp.ts";
import { toggleFullscreen } from "@/lib/browser/player/fullscreen.ts";
import type { Session } from "@/lib/browser/player/session.ts";
import { listenForShortcuts, type PlayerControls } from "@/lib/browser/player/shortcuts.ts";
import { CARD } from "../Card.tsx";
import { Notice } from "../Notice.tsx";
import { HelpSheet } from "./HelpSheet.tsx";
import { DeviceAlerts } from "../device/DeviceStatus.tsx";
import { Motion } from "./Motion.tsx";
import { SeekBar } from "./SeekBar.tsx";
import { Transport } from "./Transport.tsx";
import { Video } from "./Video.tsx";

interface PlayerProps {
  session: Session;
  /** A picture of the heatmap, for until the script has arrived and for without JavaScript. */
  heatmapUrl?: string;
  /** Stands under the graph. */
  children?: ComponentChildren;
}

/** The video, the heatmap to seek on, the controls, and the motion around the playhead. */
export function Player({ session, heatmapUrl, children }: PlayerProps): JSX.Element {
  const stage = useRef<HTMLDivElement>(null);
  const help = useRef<HTMLDialogElement>(null);
  const readout = useRef<HTMLSpanElement>(null);
  const controls: PlayerControls = {
    toggleFullscreen: () => toggleFullscreen(stage.current!),
    showHelp: () => help.current!.showModal(),
  };
  useEffect(() => listenForShortcuts(session, controls), []);
  const scriptMs = endOf(session.script.value?.actions ?? []);
  const problem = session.codecProblem.value;
  const videoMs = session.file.value ? session.durationMs.value : 0;

  return (
    <section aria-label="Player" class={`${CARD} flex flex-col gap-3 p-3 sm:p-4`}>
      <div
        ref={stage}
        class="flex scroll-my-4 flex-col gap-3 fullscreen:justify-end fullscreen:bg-black"
      >
        <Video session={session} onDoubleClick={controls.toggleFullscreen} />
        <div class="relative flex flex-col gap-3 in-fullscreen:bg-[#000000a0] in-fullscreen:p-3">
          <SeekBar {...{ session, heatmapUrl, readout }} />
          <Transport {...{ session, controls, readout }} />
          <Notice tone="error">
            {session.mediaFailed.value &&
              `This browser cannot play ${session.file.value?.name}. Try an MP4 (H.264) or WebM file.`}
          </Notice>
          <Notice tone={problem?.missing === "picture" ? "error" : "warning"}>
            {problem?.message}
          </Notice>
          <Notice tone="warning">
            {scriptMs > 1.1 * videoMs + 5000 && videoMs > 0 &&
              `The script lasts ${formatDuration(scriptMs)} and the video ${
                formatDuration(videoMs)
              }. Do they belong together?`}
          </Notice>
          <DeviceAlerts session={session} />
        </div>
        <HelpSheet dialog={help} />
      </div>
      <Motion session={session} />
      {children}
    </section>
  );
}
