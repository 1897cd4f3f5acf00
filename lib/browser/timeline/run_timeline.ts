import { frameLoop } from "../animation/frame_loop.ts";
import type { Timeline } from "./timeline.ts";

/** Moves `timeline` on with the page's frames. Gives a function that ends that. */
export function runTimeline(timeline: Timeline): () => void {
  frameLoop.add("timeline", (nowMs) => {
    const moving = timeline.step(nowMs);
    if (moving) frameLoop.wake();
    return moving;
  });
  return () => frameLoop.remove("timeline");
}
