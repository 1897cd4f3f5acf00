import { computed, type ReadonlySignal } from "@preact/signals";
import { getMarkers, type Markers } from "../../script/model/chapters.ts";
import { clamp } from "../../script/model/clamp.ts";
import type { Seekable } from "../player/seek_bar.ts";
import type { Following } from "./following.ts";

export interface RemoteControl extends Seekable {
  readonly markers: ReadonlySignal<Markers>;
}

/** Lets the seek bar and the list of chapters work an external player. A drag seeks at its end. */
export function remoteControl(following: Following): RemoteControl {
  const clock = following.media;
  let isDragging = false;
  let draggedToMs: number | undefined;

  function seek(wantedMs: number): void {
    const timeMs = clamp(wantedMs, 0, clock.durationMs);
    if (isDragging) draggedToMs = timeMs;
    else if (clock.durationMs) following.send({ command: "seek", timeMs });
  }

  function hold(): () => void {
    isDragging = true;
    return () => {
      isDragging = false;
      if (draggedToMs !== undefined) seek(draggedToMs);
      draggedToMs = undefined;
    };
  }

  return {
    adjusted: following.adjusted,
    durationMs: following.durationMs,
    markers: computed(() => getMarkers(following.delayed.value ?? { actions: [] })),
    media: {
      seek,
      hold,
      get durationMs() {
        return clock.durationMs;
      },
      get state() {
        return clock.isAdvancing ? "playing" : "paused";
      },
    },
    timeline: {
      get timeMs() {
        return draggedToMs ?? clock.timeMs();
      },
    },
  };
}
