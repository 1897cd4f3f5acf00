import type { JSX } from "preact";
import { getColor, toHex } from "@/lib/script/drawing/get_color.ts";

const COLORS = Array.from({ length: 21 }, (_, i) => toHex(getColor(15 * i + 0.1)));

/** What a heatmap's colours stand for. */
export function HeatLegend(): JSX.Element {
  return (
    <p class="flex items-center gap-2 text-xs text-muted">
      Slow
      <span
        class="h-2 w-28 rounded-full"
        style={{ background: `linear-gradient(90deg,${COLORS})` }}
      />
      600 units/s
    </p>
  );
}
