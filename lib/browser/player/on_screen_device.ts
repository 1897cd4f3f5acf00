import { effect } from "@preact/signals";
import { MAIN_AXIS } from "../../script/model/axes.ts";
import { animateInView, frameLoop } from "../animation/frame_loop.ts";
import { keyframeSampler } from "../animation/keyframes.ts";
import type { Session } from "./session.ts";
import { preferences } from "../shell/preferences.ts";

/** Moves `slider`, which is as tall as its track, to where the script has `axis` now. */
export function mountOnScreenAxis(session: Session, slider: HTMLElement, axis: string): () => void {
  return effect(() => {
    const script = session.adjusted.value;
    const actions = (axis === MAIN_AXIS ? script : script?.channels?.[axis])?.actions ?? [];
    const positionAt = keyframeSampler(
      actions,
      preferences.value.smooth ? "smooth" : "linear",
    );
    return animateInView(slider.parentElement!, `axis ${axis}`, () => {
      const position = positionAt(session.timeline.timeMs);
      frameLoop.setTransform(slider, `translateY(${(100 - position).toFixed(1)}%)`);
      return session.media.state === "playing";
    });
  });
}
