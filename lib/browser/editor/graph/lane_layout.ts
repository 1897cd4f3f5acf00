import { type Band, RULER_PX } from "../../timeline/graph_view.ts";

/** In CSS pixels: a lane that is not active, and the room above 100 and below 0 in each. */
const STRIP_PX = 28;
const PADDING_PX = { active: 10, strip: 4 };

export interface LaneBox {
  /** The whole lane. */
  outer: Band;
  /** From position 100 to position 0. */
  band: Band;
}

/** Shares out a graph's height among the axes. The active one gets at least half of it. */
export function layOutLanes(height: number, count: number, active: number): LaneBox[] {
  const room = height - 2 * RULER_PX;
  const stripPx = Math.min(STRIP_PX, room / 2 / Math.max(1, count - 1));
  const activePx = room - stripPx * (count - 1);
  return Array.from({ length: count }, (_, axis) => {
    const top = RULER_PX + axis * stripPx + (axis > active ? activePx - stripPx : 0);
    const outer = { top, height: axis === active ? activePx : stripPx };
    const padding = Math.min(PADDING_PX[axis === active ? "active" : "strip"], outer.height / 4);
    return { outer, band: { top: top + padding, height: outer.height - 2 * padding } };
  });
}
