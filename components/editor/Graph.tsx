import type { JSX } from "preact";
import { useEffect, useMemo, useRef } from "preact/hooks";
import { mountEditorGraph } from "@/lib/browser/editor/graph/mount_graph.ts";
import { PALETTE } from "@/lib/browser/editor/graph/palette.ts";
import { overviewOf } from "@/lib/browser/editor/graph/overview.ts";
import type { Recorder } from "@/lib/browser/editor/recorder.ts";
import { SeekBar } from "../player/SeekBar.tsx";
import type { EditorProps } from "./CommandButton.tsx";

/** The timeline, with a lane for each axis. */
export function Graph({ editor, recorder }: EditorProps & { recorder: Recorder }): JSX.Element {
  const canvas = useRef<HTMLCanvasElement>(null);
  const playhead = useRef<HTMLDivElement>(null);
  useEffect(() => mountEditorGraph(editor, recorder, canvas.current!, playhead.current!), []);
  const isRecording = recorder.isRecording.value;
  return (
    <div
      class="relative overflow-hidden rounded-lg no-js:hidden narrow:order-1 narrow:h-56 lg:col-span-2"
      style={{ background: PALETTE.background }}
    >
      <canvas
        ref={canvas}
        role="img"
        tabIndex={0}
        aria-label="Actions around the playhead. The arrow keys step, and a number adds an action."
        class="absolute inset-0 h-full w-full touch-none select-none rounded-lg [outline-offset:-2px]"
      />
      <div
        ref={playhead}
        class="pointer-events-none absolute inset-0 translate-x-1/2 will-change-transform"
      >
        <div class={`h-full ${isRecording ? "-ml-px w-0.5 bg-[#ff5a5a]" : "w-px bg-white"}`} />
      </div>
    </div>
  );
}

/** The whole active axis as a heatmap to seek on, with the findings under it. */
export function Overview({ editor }: EditorProps): JSX.Element {
  const source = useMemo(() => overviewOf(editor), []);
  useEffect(() => source.close, []);
  const lengthMs = source.durationMs.value;
  const share = (timeMs: number): string => `${(100 * timeMs / lengthMs).toFixed(2)}%`;
  return (
    <div class="no-js:hidden narrow:order-1 lg:col-span-2">
      <SeekBar compact session={source}>
        {editor.checker.findings.value.map(({ kind, startMs, endMs }) => (
          <div
            key={`${kind} ${startMs}`}
            class="absolute bottom-0 h-[3px] min-w-[2px] bg-caution"
            style={{ left: share(startMs), width: share(endMs - startMs) }}
          />
        ))}
      </SeekBar>
    </div>
  );
}
