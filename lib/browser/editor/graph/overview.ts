import { computed } from "@preact/signals";
import { allActions } from "../../../script/model/axes.ts";
import { packActions } from "../../../workers/packed_actions.ts";
import type { Loops } from "../../player/loops.ts";
import type { Seekable } from "../../player/seek_bar.ts";
import type { Editor } from "../editor.ts";
import { Surveyor } from "../surveyor.ts";

type Overview = Seekable & Pick<Editor, "markers"> & {
  loops: Pick<Loops, "section">;
  close(): void;
};

/** Lets the player's seek bar show the editor's active axis, and move its playhead. */
export function overviewOf(editor: Editor): Overview {
  const surveyor = new Surveyor("heatmap");
  const { transport, timeline, markers } = editor;
  const actions = computed(() => allActions(editor.settled.value)[editor.axis.value]);
  return {
    timeline,
    markers,
    loops: { section: transport.loop },
    adjusted: computed(() => ({ actions: actions.value ?? [] })),
    durationMs: transport.lengthMs,
    requestHeatmap: (actions, size, take) =>
      surveyor.run({ packed: packActions(actions), ...size }, take),
    close: () => surveyor.close(),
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
