import { effect } from "@preact/signals";
import { frameLoop } from "../animation/frame_loop.ts";
import { mountActionGraph } from "../timeline/action_graph.ts";
import { RULER_PX } from "../timeline/graph_view.ts";
import { paintMoves } from "../timeline/paint_moves.ts";
import type { Session } from "./session.ts";

/** The action graph, with the main axis as it is played. Gives a function that ends it. */
export function mountPlayerGraph(
  session: Session,
  canvas: HTMLCanvasElement,
  playhead: HTMLElement,
): () => void {
  const { timeline, media, markers, adjusted } = session;
  const endings = [
    effect(() => void (adjusted.value, frameLoop.wake())),
    mountActionGraph(canvas, playhead, {
      timeline,
      durationMs: () => media.durationMs,
      isPlaying: () => media.state === "playing",
      chapters: () => markers.value.chapters,
      paint(view) {
        const band = { top: RULER_PX, height: view.height - 2 * RULER_PX };
        paintMoves(view, adjusted.value?.actions ?? [], band, 2);
      },
    }),
  ];
  return () => endings.forEach((end) => end());
}
