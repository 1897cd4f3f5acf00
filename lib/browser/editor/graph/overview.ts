import { computed } from "@preact/signals";
import { allActions } from "../../../script/model/axes.ts";
import type { Loops } from "../../player/loops.ts";
import type { Seekable } from "../../player/seek_bar.ts";
import type { Editor } from "../editor.ts";

type Overview = Seekable & Pick<Editor, "markers"> & { loops: Pick<Loops, "section"> };

/** Lets the player's seek bar show the editor's active axis, and move its playhead. */
export function overviewOf(editor: Editor): Overview {
  const { transport, timeline, markers } = editor;
  const actions = computed(() => allActions(editor.settled.value)[editor.axis.value]);
  return {
    timeline,
    markers,
    loops: { section: transport.loop },
    adjusted: computed(() => ({ actions: actions.value ?? [] })),
    durationMs: transport.lengthMs,
    media: {
      seek(timeMs) {
        timeline.letGo(performance.now());
        editor.scrubTo(timeMs);
      },
      hold: () => transport.media.hold(),
      get durationMs() {
        return transport.lengthMs.value;
      },
      get state() {
        return transport.media.state;
      },
    },
  };
}
